import t from "tap";
import { MAX_NESTING, MAX_TOKENS, MAX_TREE_DEPTH } from "../../dist/lib/syntax/limits.js";
import { errorOf, parseText } from "./support.js";

t.setTimeout(180_000);

t.test("nesting is bounded", async (t) => {
  const forms = [
    ["(", ")"],
    ["[", "]"],
    ["f do\n", "\nend"],
    ['"#{', '}"'],
    ["!", ""],
    ["a ? b : ", ""],
    ["if a\n", "\nend"],
    ["f a: ", ""],
  ];
  for (const [open, close] of forms) {
    const nested = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
    t.equal(errorOf(nested(MAX_NESTING)), null);
    t.equal(errorOf(nested(20 * MAX_NESTING)).diagnostics[0].code, "limit-exceeded");
  }
  for (const link of [" + 1", ".f", " if a"]) {
    t.equal(errorOf(`1${link.repeat(MAX_TREE_DEPTH - 1)}`), null);
    t.equal(errorOf(`1${link.repeat(10 * MAX_TREE_DEPTH)}`).diagnostics[0].code, "limit-exceeded");
  }
});

t.test("lists are bounded only by the size of the file", async (t) => {
  t.equal(parseText("f 1\n".repeat(50_000)).body.length, 50_000);
  t.equal(parseText(`[${"1, ".repeat(50_000)}]`).elements.length, 50_000);
  t.equal(errorOf(`asm(${",".repeat(MAX_TOKENS)})`).message, "the file has more than 1000000 tokens");
});
