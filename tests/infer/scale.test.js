import t from "tap";
import { runCode } from "../support/loupe.js";

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");
const outputOf = (code) => {
  const { stdout, stderr } = runCode(code, ["run"]);
  return stdout + stderr;
};

t.test("30 nested blocks that widen one variable", (t) => {
  const code = `x = 1\n${lines(30, (at) => `1.times do\nx = {k${at}: 1} if x.nil?`)}\nx = "s"\n${lines(30, () => "end")}\np x`;
  t.equal(outputOf(code), '"s"\n');
  t.end();
});

t.test("30 nested loops that widen one variable", (t) => {
  const code = `x = 1\n${lines(30, () => "while x.is_a?(Int32)")}\nx = "s"\n${lines(30, () => "end")}\np typeof(x)`;
  t.equal(outputOf(code), "String\n");
  t.end();
});

t.test("a chain of 1,500 methods is typed without a deep stack", (t) => {
  const code = `${lines(1500, (at) => `def m${at}; m${at + 1}; end`)}\ndef m1500; 'c'; end\np typeof(m0)`;
  t.equal(outputOf(code), "Char\n");
  t.end();
});

t.test("a ring of 60 methods settles on the union of their results", (t) => {
  const code = `${lines(60, (at) => `def m${at}(n); n == 0 ? ${["1", "'c'", "nil"][at % 3]} : (m${(at + 1) % 60}(n - 1); m${(at + 7) % 60}(0)); end`)}\np typeof(m1(1))`;
  t.equal(outputOf(code), "(Char | Int32 | Nil)\n");
  t.end();
});
