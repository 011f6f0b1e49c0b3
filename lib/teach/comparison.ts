import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { userSpan } from "../diagnostics/render/placement.js";
import { distinct } from "../lists.js";
import { alignLines } from "./layout/alignment.js";
import type { Page, Row } from "./layout/page.js";
import type { NotedLine } from "./margins/listing.js";
import { linesOf } from "./places.js";
import { groupBy } from "./words.js";

const MOST_ROWS = 60;

/** What came of a program under one set of flags. */
export interface Trial {
  readonly title: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Null when it did not compile. */
  readonly run: { readonly output: string; readonly status: number; readonly lines: readonly NotedLine[] } | null;
}

/** Shows side by side what differs between two trials. */
export function drawComparison(page: Page, trials: readonly [Trial, Trial]): void {
  const { style } = page;
  const [left, right] = trials;
  const rows: Row[] = [];
  const alike: string[] = [];
  const section = (title: string, found: readonly Row[]): void => {
    if (found.length === 0) return void alike.push(title.toLowerCase());
    const hidden = found.length - MOST_ROWS;
    rows.push({ cells: ["", "", ""] }, { cells: [title, "", ""], paint: style.strong }, ...found.slice(0, MOST_ROWS));
    if (hidden > 0) rows.push({ cells: [`and ${hidden} more rows`, "", ""], paint: style.dim });
  };
  section("Output", differences(page, outputOf(left), outputOf(right)));
  section("Diagnostics", differences(page, left.diagnostics.map(headlineOf), right.diagnostics.map(headlineOf)));
  if (left.run && right.run) section("Types", typeDifferences(left.run.lines, right.run.lines));
  if (rows.length > 0) {
    page.table([{ cells: [left.title, "", right.title], paint: style.dim }, ...rows], "", [page.width, 1, page.width]);
  }
  page.gap();
  if (alike.length > 0) page.say(`No difference in: ${alike.join(", ")}.`, "", style.dim);
}

function outputOf({ run }: Trial): string[] {
  if (!run) return ["(does not compile)"];
  const lines = run.output === "" ? [] : run.output.replace(/\n$/, "").split("\n");
  return run.status === 0 ? lines : [...lines, `(exit status ${run.status})`];
}

function headlineOf(diagnostic: Diagnostic): string {
  const span = userSpan(diagnostic);
  return `${span ? `line ${linesOf(span).first}: ` : ""}${diagnostic.severity}: ${diagnostic.message}`;
}

/** The rows that differ, each with one that is alike before and after it. */
function differences({ style }: Page, left: readonly string[], right: readonly string[]): Row[] {
  const pairs = alignLines(left, right);
  const differs = (at: number): boolean => at in pairs && pairs[at][0] !== pairs[at][1];
  const isShown = (at: number): boolean => differs(at - 1) || differs(at) || differs(at + 1);
  if (!pairs.some((_, at) => differs(at))) return [];
  return pairs.flatMap(([first, second], at): Row[] => {
    if (differs(at)) {
      return [{ cells: [first ?? "", first === null ? ">" : second === null ? "<" : "≠", second ?? ""] }];
    }
    if (isShown(at)) return [{ cells: [first ?? "", "", second ?? ""], paint: style.dim }];
    return at === 0 || isShown(at - 1) ? [{ cells: ["⋮", "", "⋮"], paint: style.dim }] : [];
  });
}

function typeDifferences(left: readonly NotedLine[], right: readonly NotedLine[]): Row[] {
  const [before, after] = [left, right].map((lines) => groupBy(lines, ({ number }) => number));
  const notesOn = (copies: readonly NotedLine[] = []): string[] => distinct(copies.flatMap(({ notes }) => notes));
  return [...before.keys()].flatMap((line): Row[] => {
    const [first, second] = [notesOn(before.get(line)), notesOn(after.get(line))];
    const only = (own: readonly string[], other: readonly string[]): string =>
      own.filter((note) => !other.includes(note)).map((note) => `line ${line}: ${note}`).join("\n");
    const cells = [only(first, second), "≠", only(second, first)];
    return cells[0] === "" && cells[2] === "" ? [] : [{ cells }];
  });
}
