import t from "tap";
import { loupe } from "../support/loupe.js";

function spec(body, args = ["main_spec.cr"]) {
  const result = loupe(["spec", ...args], { files: { "main_spec.cr": `require "spec"\n${body}` } });
  return { ...result, summary: /^\d+ examples.*/m.exec(result.stdout)?.[0] };
}

t.test("each matcher accepts what fits and refuses what does not", async (t) => {
  const pairs = [
    ["eq(2)", "2", "3"], ["be(LIST)", "LIST", "[1]"], ["be_true", "true", "1"], ["be_false", "false", "nil"],
    ["be_truthy", "0", "nil"], ["be_falsey", "nil", '""'], ["be_nil", "nil", "false"], ["be_empty", '""', "LIST"],
    ["be_close(1, 0.1)", "1.05", "1.2"], ["match(/b/)", '"ab"', '"a"'], ["contain(1)", "LIST", "[2]"],
    ['start_with("a")', '"ab"', '"ba"'], ['end_with("a")', '"ba"', '"ab"'], ["be_a(Int32)", "1", "1.0"],
    ["be < 2", "1", "2"], ["be <= 2", "2", "3"], ["be > 2", "3", "2"], ["be >= 2", "2", "1"],
  ];
  const examples = (right, wrong) => pairs.map(([matcher, fit, misfit]) =>
    `it { ${fit}.${right}(${matcher}) }\nit { ${misfit}.${wrong}(${matcher}) }`).join("\n");
  const count = pairs.length * 2;
  t.match(spec(`LIST = [1]\n${examples("should", "should_not")}`), {
    status: 0, summary: `${count} examples, 0 failures, 0 errors, 0 pending`,
  });
  t.match(spec(`LIST = [1]\n${examples("should_not", "should")}`), {
    status: 1, summary: `${count} examples, ${count} failures, 0 errors, 0 pending`,
  });
});

t.test("type matchers narrow, and expect_raises gives the exception", async (t) => {
  const { stdout, status } = spec(`it do
    value = [1, "a", nil].first
    p typeof(value.should be_a(Int32)), typeof(value.should_not be_nil), typeof(value.should_not be_a(String))
    p expect_raises(KeyError, /key/) { {1 => 2}[3] }.class
  end`);
  t.equal(status, 0);
  t.ok(stdout.startsWith("Int32\n(Int32 | String)\n(Int32 | Nil)\nKeyError\n."), stdout);
});

t.test("the report names each problem and its place", async (t) => {
  const { stdout, summary, status } = spec(`describe "Sum" do
  it("adds") { (1 + 1).should eq 3 }
  it("raises") { raise "boom" }
  it("expects") { expect_raises(KeyError, "a") { raise KeyError.new("b") } }
  pending("later") { never_typed }
end`);
  t.same([status, summary], [1, "4 examples, 2 failures, 1 errors, 1 pending"]);
  for (const part of [
    "FEF*\n", "Pending:\n  Sum later\n", "1) Sum adds\n", "Expected: 3\n            got: 2\n", "boom (Exception)",
    'Expected KeyError with "a"', "loupe spec main_spec.cr:3 # Sum adds\n",
  ]) t.ok(stdout.includes(part), part);
});

t.test("hooks run from the outside in, and unwind in reverse", async (t) => {
  const { stdout } = spec(`Spec.before_suite { print "suite " }
describe "outer" do
  before_all { print "all " }
  after_all { print " done" }
  around_each { |example| print "("; example.run; print ")" }
  before_each { print "a" }
  after_each { print "A" }
  context "inner" do
    before_each { print "b" }
    after_each { print "B" }
    it { print "x" }
  end
end`);
  t.equal(stdout.split("\n")[0], "suite all (abx.BA) done");
});

t.test("options select examples", async (t) => {
  const body = `describe "fruit" do
  it("apple", tags: "red") { print "a" }
  context "citrus", tags: ["sour"] do
    it("lemon") { print "l" }
    it "orange" do
      print "o"
    end
  end
end`;
  const ran = (...args) => spec(body, args).stdout.split("\n")[0].replaceAll(".", "");
  t.equal(ran("main_spec.cr"), "alo");
  t.equal(ran("main_spec.cr", "-e", "lem"), "l");
  t.equal(ran("main_spec.cr", "--tag", "sour"), "lo");
  t.equal(ran("main_spec.cr", "--tag", "~sour"), "a");
  t.equal(ran("main_spec.cr:7"), "o");
  t.equal(ran("main_spec.cr:4"), "lo");
  t.equal(spec('it { fail "a" }\nit { fail "b" }', ["main_spec.cr", "--fail-fast"]).summary.slice(0, 10), "1 examples");
  t.equal(spec('it { fail "a" }\nit(focus: true) { }').summary, "1 examples, 0 failures, 0 errors, 0 pending");
});
