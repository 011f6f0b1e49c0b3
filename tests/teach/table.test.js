// On generated hierarchies, the table that `explain` prints says what running the program does, under both rules.
import fc from "fast-check";
import t from "tap";
import { runCode } from "../support/loupe.js";

const NAMES = ["A", "B", "C", "D", "E", "F"];

const classes = fc.tuple(...NAMES.map((_, at) => fc.record({
  parent: at === 0 ? fc.constant(null) : fc.option(fc.integer({ min: 0, max: at - 1 }), { freq: 6 }),
  isAbstract: at < 3 ? fc.boolean() : fc.constant(false),
  isMarked: fc.boolean(),
})));
const named = fc.constantFrom(...NAMES, ...NAMES, "M", "Nil", "Int32");
const condition = fc.uniqueArray(named, { minLength: 1, maxLength: 3 }).map((names) => names.join(" | "));
// Crystal refuses a `when` that repeats a condition.
const whens = fc
  .uniqueArray(fc.tuple(condition, fc.boolean()), { minLength: 1, maxLength: 4, selector: ([text]) => text })
  .map((drawn) =>
    drawn.reduce(
      (all, [text, joins]) => (joins && all.length > 0 ? all.with(-1, [...all.at(-1), text]) : [...all, [text]]),
      [],
    ),
  );

function programOf(hierarchy, branches) {
  const values = [...NAMES.filter((_, at) => !hierarchy[at].isAbstract).map((name) => `${name}.new`), "nil", "1"];
  return [
    "module M; end",
    ...hierarchy.map(
      ({ parent, isAbstract, isMarked }, at) =>
        `${isAbstract ? "abstract " : ""}class ${NAMES[at]}${parent === null ? "" : ` < ${NAMES[parent]}`}; `
        + `${isMarked ? "include M; " : ""}end`,
    ),
    `[${values.join(", ")}].each do |x|`,
    "  case x",
    ...branches.map(
      (conditions, at) => `  when ${conditions.join(", ")} then puts "#{x.class};${at + 1};#{typeof(x)}"`,
    ),
    '  else puts "#{x.class};else;#{typeof(x)}"',
    "  end",
    "end",
  ].join("\n");
}

/** A running program prints no `+`, and puts a union in parentheses. */
const plain = (type) => type.replace(/[+()]/g, "");

/** The rows of one column as the program would print them. A cell may wrap. */
function tableIn(text, column) {
  const [heading, ...lines] = /^ {2}x holds.*(\n.+)*/m.exec(text)[0].split("\n");
  const starts = [heading.indexOf("in Crystal"), heading.indexOf("with -D")].filter((at) => at >= 0);
  const at = Math.min(column, starts.length - 1);
  const rows = [];
  for (const line of lines) {
    const [name, cell] = [
      line.slice(0, starts[0]).trim(),
      line
        .slice(starts[at], starts[at + 1])
        .replace(/≠.*/, "")
        .trim(),
    ];
    if (name) rows.push([name, cell]);
    else rows.at(-1)[1] = `${rows.at(-1)[1]} ${cell}`.trim();
  }
  return rows.map(([name, cell]) => plain(`${name};${cell.replace(" as ", ";")}`)).sort();
}

let warned = 0;
const result = fc.check(fc.property(classes, whens, (hierarchy, branches) => {
  const code = programOf(hierarchy, branches);
  const explained = runCode(code, ["explain"]).stdout;
  const runs = [[], ["-Dprecise_unions"]].map((flags) => runCode(code, flags));
  const printed = runs.map(({ stdout }) => plain(stdout).trimEnd().split("\n").sort());
  printed.forEach((lines, column) => {
    if (tableIn(explained, column).join("\n") !== lines.join("\n")) {
      throw new Error([code, explained, runs[column].stderr, ...lines].join("\n"));
    }
  });
  // The warning comes exactly when some class takes another branch than it would with precise unions.
  const [crystal, precise] = printed.map((lines) => lines.map((line) => line.split(";", 2)).join());
  const warns = runs[0].stderr.includes("when-union-widens");
  warned += Number(warns);
  if (warns !== (crystal !== precise)) throw new Error([code, explained, runs[0].stderr].join("\n"));
}), { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 40), endOnFailure: true });

t.equal(result.errorInstance?.message, undefined, "the table equals the run, and the warning is exact");
t.ok(warned > 0 && warned < result.numRuns, "some programs fall into the trap, and some do not");
