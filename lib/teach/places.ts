import { positionAt, type Span, textOf, writtenSpan } from "../syntax/source.js";

/** Names a piece of code alike in every instance, and in every compilation of the same text. */
export function placeKey({ source, start, end }: Span): string {
  return `${source.expansion ? placeKey(source.expansion.call) : source.name} ${start} ${end}`;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** The first and last line of the written text. */
export function linesOf(span: Span): { first: number; last: number } {
  const { source, start, end } = writtenSpan(span);
  return { first: positionAt(source, start).line, last: positionAt(source, Math.max(start, end - 1)).line };
}

export function coversLine(span: Span, line: number): boolean {
  const { first, last } = linesOf(span);
  return first <= line && line <= last;
}

/** Where the user wrote text that a macro such as `getter` pasted; the span itself if the macro made the text up. */
export function pastedFrom(span: Span): Span {
  const call = writtenSpan(span);
  const at = call === span ? -1 : textOf(call).indexOf(textOf(span));
  return at < 0 ? span : { source: call.source, start: call.start + at, end: call.start + at + span.end - span.start };
}

export function inSourceOrder(left: Span, right: Span): number {
  const [first, second] = [writtenSpan(left), writtenSpan(right)];
  return first.source.name.localeCompare(second.source.name, "en", { numeric: true }) || first.start - second.start;
}
