import t from "tap";
import { classify, openDepth } from "../../dist/lib/syntax/highlight.js";

const coloured = (text) => classify(text)
  .filter(({ kind }) => kind !== "name" && kind !== "punctuation")
  .map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);

t.test("pieces are classified, even in unfinished text", async (t) => {
  t.same(coloured("if @a.class == Foo then :b else 1.5 # c"), [
    "keyword if", "variable @a", "constant Foo", "keyword then", "symbol :b", "keyword else",
    "number 1.5", "comment # c",
  ]);
  t.same(coloured("\"a#{f { 1 }}b\" + \"open"), ["string \"a#{", "number 1", "string }b\"", "string \"open"]);
  t.same(coloured("a / b / c =~ /d/i"), ["regex /d/i"]);
  t.same(coloured("f <<-A, %w(b)\n end\n A\nnil"), ["string <<-A", "string %w(b)", "string  end\n A", "keyword nil"]);
});

t.test("depth counts blocks and brackets, but not modifiers", async (t) => {
  const depths = [
    ["class A\n  def f", 2], ["class A\n  def f\n  end", 1], ["f if a", 0], ["b = if a", 1],
    ["f(1, [2", 2], ["f do |a|", 1], ["abstract def f", 0], ["\"do\" # do", 0], ["a.class", 0],
    ["{% for a in b %}", 1], ["{% if a %}{% end %}", 0], ["end", 0],
  ];
  for (const [text, depth] of depths) t.equal(openDepth(text), depth, JSON.stringify(text));
});
