import { lineStarts, positionAt, type Source, type Span } from "../../syntax/source.js";
import type { Paint, Style } from "./style.js";
import { displayWidth, escapeControls, printable, wrap } from "./text.js";

/** Longer lines are cut to a window around their first mark. */
const LONGEST_LINE = 160;
const CONTEXT_BEFORE = 40;
const NARROWEST_MESSAGE = 30;

export interface Mark {
  readonly span: Span;
  readonly message: string;
  readonly symbol: string;
  readonly paint: Paint;
}

export function lineOf({ source, start }: Span): number {
  return positionAt(source, start).line;
}

/** The marked lines of one source, in order, behind a margin of `gutter` digits. */
export function renderSnippet(marks: readonly Mark[], gutter: number, style: Style): string[] {
  const margin = (label: string, rule = "│"): string => style.dim(`${label.padStart(gutter)} ${rule}`);
  const { source } = marks[0].span;
  const numbers = [...new Set(marks.map(({ span }) => lineOf(span)))].sort((a, b) => a - b);
  return numbers.flatMap((number, index) => {
    const lineMarks = marks.filter(({ span }) => lineOf(span) === number);
    const { start, end, before, after } = visiblePart(source, number, lineMarks[0].span.start);
    const upTo = (offset: number): string =>
      before + printable(source.text.slice(start, Math.max(start, Math.min(offset, end))));
    const underlines = lineMarks.flatMap(({ span, message, symbol, paint }) => {
      const indent = displayWidth(upTo(span.start));
      const underline = symbol.repeat(Math.max(1, displayWidth(upTo(span.end)) - indent));
      const room = style.width && Math.max(NARROWEST_MESSAGE, style.width - gutter - indent - underline.length - 4);
      return wrap(escapeControls(message), room).map(
        (text, row) =>
          `${margin("")} ${" ".repeat(indent)}${paint(`${row === 0 ? underline : " ".repeat(underline.length)} ${text}`.trimEnd())}`,
      );
    });
    const gap = index > 0 && number > numbers[index - 1] + 1 ? [margin("", "┆")] : [];
    return [...gap, `${margin(String(number))} ${upTo(end)}${after}`.trimEnd(), ...underlines];
  });
}

function visiblePart(
  source: Source,
  line: number,
  focus: number,
): { start: number; end: number; before: string; after: string } {
  const starts = lineStarts(source);
  const lineStart = starts[line - 1];
  const lineEnd = lineStart + source.text.slice(lineStart, starts[line]).replace(/\r?\n$/, "").length;
  const isLong = lineEnd - lineStart > LONGEST_LINE;
  const whole = (offset: number): number => ((source.text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset);
  const start = isLong ? whole(Math.max(lineStart, focus - CONTEXT_BEFORE)) : lineStart;
  const end = whole(Math.min(lineEnd, start + LONGEST_LINE));
  return { start, end, before: start > lineStart ? "…" : "", after: end < lineEnd ? "…" : "" };
}
