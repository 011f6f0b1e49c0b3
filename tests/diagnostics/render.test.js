import t from "tap";
import { error, warning } from "../../dist/lib/diagnostics/diagnostic.js";
import { reportOf } from "../../dist/lib/diagnostics/render/report.js";
import { plainStyle } from "../../dist/lib/diagnostics/render/style.js";
import { renderDiagnostic } from "../../dist/lib/diagnostics/render/terminal.js";
import { closestName } from "../../dist/lib/diagnostics/suggest.js";

const spanIn = (source, text) => ({
  source,
  start: source.text.indexOf(text),
  end: source.text.indexOf(text) + text.length,
});
const file = (text) => ({ name: "main.cr", text });
const lines = (diagnostic, style = plainStyle, isFull = false) =>
  renderDiagnostic(diagnostic, style, isFull).trimEnd().split("\n");
const quoted = (text, word) => lines(error("code", "message", spanIn(file(text), word))).slice(2);

t.test("labels, notes and a fix", async (t) => {
  const source = file("x = nil\n\nwhen A | B\n");
  const span = spanIn(source, "A | B");
  const diagnostic = warning("code", "headline", span, {
    labels: [
      { span: spanIn(source, "nil"), message: "from here" },
      { span, message: "merges" },
    ],
    notes: ["a note"],
    fix: { message: "use a comma", edit: { span, replacement: "A, B" } },
  });
  t.strictSame(lines(diagnostic), [
    "warning[code]: headline",
    "  ┌─ main.cr:3:6",
    "1 │ x = nil",
    "  │     --- from here",
    "  ┆",
    "3 │ when A | B",
    "  │      ^^^^^ merges",
    "  = note: a note",
    "  = fix: use a comma",
    "3 │ when A, B",
    "  │      ~~~~",
  ]);
  t.strictSame(reportOf(diagnostic), {
    severity: "warning",
    code: "code",
    message: "headline",
    file: "main.cr",
    line: 3,
    column: 6,
    notes: ["main.cr:1:5: from here", "main.cr:3:6: merges", "a note"],
    fix: {
      message: "use a comma",
      edit: { file: "main.cr", line: 3, column: 6, endLine: 3, endColumn: 11, replacement: "A, B" },
    },
  });
});

t.test("carets stand under their text", async (t) => {
  t.strictSame(quoted("\ta\tbad", "bad"), ["1 │     a   bad", "  │         ^^^"]);
  t.strictSame(quoted("日本😀e\u0301 名前", "名前"), ["1 │ 日本😀e\u0301 名前", "  │         ^^^^"]);
  t.strictSame(quoted("\x1b[2J bad", "bad"), ["1 │ \\u{1B}[2J bad", "  │           ^^^"]);
  t.strictSame(quoted("one\ntwo", "ne\ntw"), ["1 │ one", "  │  ^^"]);
  const [line, carets] = quoted(`${"a".repeat(5000)} bad ${"b".repeat(5000)}`, "bad");
  t.ok(line.length < 200);
  t.equal(line.indexOf("bad"), carets.indexOf("^^^"));
});

t.test("a terminal wraps notes, but never the headline", async (t) => {
  const text = "one two three four five six seven";
  t.strictSame(lines(error("code", text, null, { notes: [text] }), { ...plainStyle, width: 30 }), [
    `error[code]: ${text}`,
    "  = note: one two three four",
    "          five six seven",
  ]);
});

t.test("an error in an expansion shows the call, the expanded line and the macro", async (t) => {
  const source = file("macro make\n  bad\nend\nmake!");
  const expansion = { macroName: "make", call: spanIn(source, "make!"), definition: spanIn(source, "macro make") };
  t.strictSame(lines(error("code", "message", spanIn({ name: "make", text: "  bad\n", expansion }, "bad"))).slice(1), [
    "  ┌─ main.cr:4:1",
    "1 │ macro make",
    "  │ ---------- macro 'make' is defined here",
    "  ┆",
    "4 │ make!",
    "  │ ^^^^^ in the code that this expands to",
    "  ├─ expansion of macro 'make'",
    "1 │   bad",
    "  │   ^^^",
  ]);
});

t.test("an error in the library is placed at the user's call, with a brief trace", async (t) => {
  const library = { name: "prelude/sum.cr", text: "total + item", isPrelude: true };
  const source = file("a\nb\nc\nd\ne\nf\n");
  const trace = [spanIn(library, "item"), ...[..."abcdef"].map((name) => spanIn(source, name))].map((span) => ({
    span,
    message: "call",
  }));
  const diagnostic = error("code", "message", spanIn(library, "+"), { trace });
  t.equal(lines(diagnostic)[1], "  ┌─ main.cr:1:1");
  t.match(reportOf(diagnostic), { file: "main.cr", line: 1 });
  t.match(lines(diagnostic).join("\n"), /main\.cr:2:1: call\n.*3 more calls.*\n.*main\.cr:6:1: call$/);
  t.equal(lines(diagnostic, plainStyle, true).filter((line) => line.endsWith(": call")).length, 7);
});

t.test("a near name is suggested", async (t) => {
  t.equal(closestName("lenght", ["left", "length", "lengths"]), "length");
  t.equal(closestName("x", ["y"]), null);
  t.equal(closestName("banana", ["apple"]), null);
});
