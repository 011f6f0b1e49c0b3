import { displayWidth, printable } from "../../diagnostics/render/text.js";
import type { Instance } from "../../infer/instance.js";
import type { Def, Node } from "../../syntax/ast.js";
import { type Source, writtenSpan } from "../../syntax/source.js";
import { padded, type Page } from "../layout/page.js";
import { linesOf } from "../places.js";
import type { Survey } from "../survey.js";
import { groupBy } from "../words.js";
import { nodesOfKind } from "../written-code.js";
import { addNote, type Notes, notesOf, signatureOf } from "./notes.js";

const FARTHEST_MARGIN = 44;

export interface NotedLine {
  readonly number: number;
  readonly notes: readonly string[];
}

/** The lines of a file in order, with those of a method once for each of its instances. */
export function notedLines({ instances }: Survey, source: Source, root: Node): NotedLine[] {
  const outer: Notes = new Map();
  const own = instances.filter(({ kind, span }) => kind !== "proc" && writtenSpan(span).source === source);
  const byDef = groupBy(own, ({ kind, method }) =>
    kind === "method" && method?.def.span.source === source ? method.def.span.start : null,
  );
  // The top level comes first, and its note on a constant says all that the constant's initializer would.
  for (const instance of (byDef.get(null) ?? []).toSorted(
    (a, b) => Number(b.kind === "main") - Number(a.kind === "main"),
  )) {
    // A method that a macro made has only the macro's call to show.
    if (instance.kind === "method") addNote(outer, linesOf(instance.span).first, signatureOf(instance));
    else for (const [line, texts] of notesOf(source, instance)) outer.set(line, outer.get(line) ?? texts);
  }
  const lines: NotedLine[] = [];
  const add = (first: number, last: number, notes: Notes): void => {
    for (let number = first; number <= last; number++) lines.push({ number, notes: notes.get(number) ?? [] });
  };
  let next = 1;
  const defs = groupBy(
    nodesOfKind(root, "Def").filter((def) => def.name !== "->" && !def.abstract),
    ({ span }) => linesOf(span).first,
  );
  for (const [first, onLine] of defs) {
    const last = Math.max(...onLine.map(({ span }) => linesOf(span).last));
    add(next, first - 1, outer);
    const copies = onLine.flatMap((def) => copiesOf(source, def, byDef.get(def.span.start) ?? []));
    for (const text of outer.get(first) ?? []) addNote(copies[0], first, text);
    for (const notes of copies) add(first, last, notes);
    next = last + 1;
  }
  add(next, source.text.replace(/\n$/, "").split("\n").length, outer);
  return lines;
}

/** Instances that differ only in their block's result may read alike, and are then shown once. */
function copiesOf(source: Source, def: Def, instances: readonly Instance[]): Notes[] {
  const { first } = linesOf(def.span);
  if (instances.length === 0) return [new Map([[first, ["never called, so never typed"]]])];
  const copies = instances.map(
    (instance): Notes => new Map([...notesOf(source, instance), [first, [signatureOf(instance)]]]),
  );
  return [...new Map(copies.map((notes) => [JSON.stringify([...notes]), notes])).values()];
}

/** `paint` colours a line of code. */
export function drawListing(
  page: Page,
  source: Source,
  lines: readonly NotedLine[],
  paint: (line: string) => string,
): void {
  const { style } = page;
  const texts = source.text.split("\n").map((line) => printable(line).trimEnd());
  const gutter = String(texts.length).length;
  const widths = lines.filter(({ notes }) => notes.length > 0).map(({ number }) => displayWidth(texts[number - 1]));
  const margin = 2 + widths.reduce((widest, width) => (width <= FARTHEST_MARGIN ? Math.max(widest, width) : widest), 0);
  lines.forEach(({ number, notes }, at) => {
    const text = texts[number - 1];
    if (at > 0 && number <= lines[at - 1].number) page.line(style.dim(`${" ".repeat(gutter)} ┆`));
    const start = `${style.dim(`${String(number).padStart(gutter)} │`)} ${paint(text)}`;
    const comment = `# ${notes.join(", ")}`;
    const column = Math.min(Math.max(margin, displayWidth(text) + 2), page.width - gutter - 3 - displayWidth(comment));
    if (notes.length === 0) return page.line(start);
    if (column >= displayWidth(text) + 2) {
      return page.line(start + padded("", column - displayWidth(text)) + style.accent(printable(comment)));
    }
    page.line(start);
    const indent = " ".repeat(Math.min(FARTHEST_MARGIN / 2, text.length - text.trimStart().length + 2));
    page.say(notes.join(", "), `${" ".repeat(gutter)} │ ${indent}# ↑ `, style.accent);
  });
}
