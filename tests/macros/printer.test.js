import { readdirSync, readFileSync } from "node:fs";
import t from "tap";
import { parse } from "../../dist/lib/syntax/parser.js";
import { print, printSignature } from "../../dist/lib/syntax/printer.js";

const root = new URL("../..", import.meta.url).pathname;
const read = (text) => parse({ name: "main.cr", text });

/** The tree without what printing may change: places, and parentheses around one expression. */
function shapeOf(data) {
  if (Array.isArray(data)) return data.map(shapeOf);
  if (typeof data !== "object" || data === null) return data;
  if (data.kind === "Expressions" && data.body.length === 1) return shapeOf(data.body[0]);
  if (data.kind === "Arg" && data.name === "" && !data.restriction) return null;
  const layout = ["span", "nameSpan", "hasParentheses", "keyword", "assigns", "suffix", "yieldArity"];
  const fields = Object.keys(data).sort().filter((field) => !layout.includes(field));
  return fields.map((field) => [field, shapeOf(data[field])]);
}

t.test("nodes print in Crystal's layout", async (t) => {
  const cases = [
    ["price * 2 + tax", "(price * 2) + tax"],
    ["low <= mid < high", "low <= mid < high"],
    ["greet 'a', to: :all", "greet('a', to: :all)"],
    ["rows.map &.size", "rows.map(&.size)"],
    ["rows.each { |(a, b)| a }", "rows.each do |(a, b)| a end"],
    ["stop if done", "if done\n  stop\nend"],
    ["0xff_u8", "255_u8"],
    ["%(a\"\\t\\#{b}\\x80)", '"a\\"\\t\\#{b}\\x80"'],
    [':"two words"', ':"two words"'],
    ["{ {1} }", "{ {1} }"],
    ["%r{a/b}i", "/a\\/b/i"],
    ["pair : {Int32, String?}", "pair : ::Tuple(Int32, String | ::Nil)"],
    ["macro later\n\\{{ x }}\nend", "macro later\n\\{{ x }}\nend"],
  ];
  for (const [text, expected] of cases) t.equal(print(read(text)), expected, text);
});

t.test("a signature is a def's first line", async (t) => {
  const def = read("def self.fit(to width : T = 1, *, pad = 0) : T forall T\n  yield\nend");
  t.equal(printSignature(def), "self.fit(to width : T = 1, *, pad = 0, &) : T forall T");
});

t.test("printed text parses to the same tree", async (t) => {
  const files = readdirSync(`${root}/lib/prelude`, { recursive: true }).filter((path) => path.endsWith(".cr")).sort();
  for (const path of files.filter((_, index) => index % 4 === 0)) {
    const tree = read(readFileSync(`${root}/lib/prelude/${path}`, "utf8"));
    t.equal(JSON.stringify(shapeOf(read(print(tree)))), JSON.stringify(shapeOf(tree)), path);
  }
});
