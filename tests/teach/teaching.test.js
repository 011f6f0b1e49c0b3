// Each case runs a command on one of tests/fixtures/cases, and gives its whole output or texts that appear in order.
import { readFileSync } from "node:fs";
import t from "tap";
import { loupe, root, runCode } from "../support/loupe.js";

for (const { case: name, args, stdout: whole, inOrder = [] } of JSON.parse(
  readFileSync(`${root}/tests/teach/teaching.json`, "utf8"),
)) {
  const { status, stdout } = loupe([...args.split(" "), `${name}.cr`], { cwd: `${root}/tests/fixtures/cases` });
  let from = 0;
  const missing = inOrder.filter((text) => {
    const at = stdout.indexOf(text, from);
    if (at >= 0) from = at + text.length;
    return at < 0;
  });
  t.strictSame({ status, missing, stdout }, { status: 0, missing: [], stdout: whole ?? stdout }, `${args} ${name}`);
}

t.test("compare gives both runs the same input", async (t) => {
  const { stdout } = runCode('puts "#{gets} #{{{ flag?(:loud) }}}"', ["compare", "-Dloud"], { stdin: "hello\n" });
  t.match(stdout, /hello false +≠ +hello true/);
});

t.test("each rewrite that is offered mends its problem", async (t) => {
  const classes =
    "abstract class Pet; end\nclass Dog < Pet; def bark; end; end\n"
    + "class Fox < Pet; def bark; end; end\nclass Cat < Pet; end\n";
  for (const line of [
    "case Cat.new when (Dog | Fox) then 1 end",
    "case Dog when Pet then 1 end",
    "pets : Array(Pet) = [Dog.new]",
    "pet = Dog.new.as(Pet); case pet when Dog | Fox then pet.bark end",
  ]) {
    const check = (code) => JSON.parse(runCode(classes + code, ["check", "--format", "json"]).stdout);
    const [{ fix: { edit } }] = check(line);
    t.strictSame(check(line.slice(0, edit.column - 1) + edit.replacement + line.slice(edit.endColumn - 1)), [], line);
  }
});
