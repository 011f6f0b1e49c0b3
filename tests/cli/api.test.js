import t from "tap";
import * as api from "crystal-loupe";

const { check, createEvaluator, createMemoryHost, run } = api;

t.strictSame(Object.keys(api), ["HostError", "check", "createEvaluator", "createMemoryHost", "createNodeHost", "run"]);

t.test("run reaches the world through its host", async (t) => {
  const host = createMemoryHost({
    files: { "app/name.cr": 'NAME = "Ada"' },
    stdin: "hello\n",
    environment: { MOOD: "glad" },
  });
  const code =
    'require "./name"\nputs "#{gets} #{NAME} #{ENV["MOOD"]} #{ARGV[0]}"\nFile.write("out.txt", "kept")\nexit 3';
  t.strictSame(run(code, { host, filename: "app/main.cr", args: ["!"] }), { status: 3, diagnostics: [] });
  t.equal(host.output.stdout, "hello Ada glad !\n");
  t.equal(new TextDecoder().decode(host.files.read("/out.txt")), "kept");
});

t.test("check gives diagnostics as data", async (t) => {
  t.strictSame(check("puts 1"), []);
  t.match(check("1.missing"), [{ severity: "error", file: "main.cr", line: 1, column: 3 }]);
});

t.test("evaluators keep their state, each its own", async (t) => {
  const [first, second] = [createEvaluator(), createEvaluator()];
  t.equal(first.evaluate("class String; def shout; upcase; end; end").kind, "declared");
  t.strictSame(first.evaluate('ARGV.empty? ? "a".shout : 1'), {
    kind: "value",
    value: '"A"',
    type: "Int32 | String",
    tag: "String",
    diagnostics: [],
  });
  t.equal(second.evaluate('"a".shout').kind, "rejected");
  t.equal(second.evaluate("[1,").kind, "incomplete");
  t.match(second.evaluate("[1][2]"), { kind: "failed", report: "IndexError" });
  t.match(second.evaluate("exit 2"), { kind: "exit", status: 2 });
});
