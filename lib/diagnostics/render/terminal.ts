import { isUserCode, lineStarts, type Source, type Span, writtenSpan } from "../../syntax/source.js";
import type { Diagnostic, Fix, Label } from "../diagnostic.js";
import { placeOf, userSpan } from "./placement.js";
import { lineOf, type Mark, renderSnippet } from "./snippet.js";
import type { Paint, Style } from "./style.js";
import { escapeControls, wrap } from "./text.js";

const BRIEF_TRACE = 4;
const BRIEF_EXPANSIONS = 2;

/** One diagnostic, ending in a newline. The headline is never wrapped: people search for it. */
export function renderDiagnostic(diagnostic: Diagnostic, style: Style, fullTrace = false): string {
  const { severity, code, message, notes = [], fix } = diagnostic;
  const marks = marksOf(diagnostic, style, fullTrace);
  const fixMarks = fix ? rewritten(fix, style) : [];
  const gutter = Math.max(1, ...[...marks, ...fixMarks].map(({ span }) => String(lineOf(span)).length));
  const remark = (title: string, paint: Paint, text: string): string[] => {
    const indent = gutter + title.length + 5;
    return wrap(escapeControls(text), style.width && style.width - indent).map((line, row) =>
      (row === 0
        ? `${" ".repeat(gutter)} ${style.dim("=")} ${paint(`${title}:`)} ${line}`
        : " ".repeat(indent) + line
      ).trimEnd(),
    );
  };
  const trace = traceLines(diagnostic, fullTrace);
  const lines = [
    `${style[severity](`${severity}[${code}]`)}: ${style.strong(escapeControls(message))}`,
    ...[...bySource(marks).values()].flatMap((group, index) => [
      `${" ".repeat(gutter)} ${style.dim(index === 0 ? "┌─" : "├─")} ${escapeControls(titleOf(group[0].span))}`,
      ...renderSnippet(group, gutter, style),
    ]),
    ...notes.flatMap((note) => remark("note", style.strong, note)),
    ...(trace.length > 0 ? remark("trace", style.strong, trace.join("\n")) : []),
    ...(fix ? remark("fix", style.good, fix.message) : []),
    ...(fixMarks.length > 0 ? renderSnippet(fixMarks, gutter, style) : []),
  ];
  return `${lines.join("\n")}\n`;
}

/** The main place comes first, then the expansions that lead from it to the fault, then the other labels. */
function marksOf(diagnostic: Diagnostic, style: Style, fullTrace: boolean): Mark[] {
  const main = (span: Span, message: string): Mark => ({
    span,
    message,
    symbol: "^",
    paint: style[diagnostic.severity],
  });
  const aside = ({ span, message }: Label): Mark => ({
    span: writtenSpan(span),
    message,
    symbol: "-",
    paint: style.accent,
  });
  const labels = (diagnostic.labels ?? []).map(aside);
  const span = userSpan(diagnostic);
  if (span === null) return labels;

  const layers = [span];
  for (let layer = span; layer.source.expansion; layer = layer.source.expansion.call)
    layers.unshift(layer.source.expansion.call);
  if (!fullTrace) layers.splice(1, layers.length - 1 - BRIEF_EXPANSIONS);
  const marks = layers.map((layer, index) =>
    main(layer, index < layers.length - 1 ? "in the code that this expands to" : ""),
  );
  const macro = span.source.expansion;
  if (macro?.definition && macro.macroName !== null && isUserCode(macro.definition)) {
    marks.push(aside({ span: macro.definition, message: `macro '${macro.macroName}' is defined here` }));
  }
  if (diagnostic.span && diagnostic.span !== span)
    marks.push(aside({ span: diagnostic.span, message: "it fails here, in the library" }));

  // A label on the main place is that place's caption.
  const caption = labels.findIndex((label) => isSameSpan(label.span, span));
  if (caption >= 0) marks[0] = main(span, labels.splice(caption, 1)[0].message);
  return [...marks, ...labels];
}

function isSameSpan(a: Span, b: Span): boolean {
  return a.source === b.source && a.start === b.start && a.end === b.end;
}

function bySource(marks: readonly Mark[]): Map<Source, Mark[]> {
  const groups = new Map<Source, Mark[]>();
  for (const mark of marks) groups.set(mark.span.source, [...(groups.get(mark.span.source) ?? []), mark]);
  return groups;
}

function titleOf(span: Span): string {
  const { expansion } = span.source;
  if (!expansion) return placeOf(span);
  return expansion.macroName === null ? "expansion of the macro code" : `expansion of macro '${expansion.macroName}'`;
}

function traceLines(diagnostic: Diagnostic, fullTrace: boolean): string[] {
  const all = diagnostic.trace ?? [];
  const describe = ({ span, message }: Label): string => `${placeOf(span)}: ${message}`;
  if (fullTrace) return all.map(describe);
  const own = all.filter(({ span }) => isUserCode(span)).map(describe);
  if (own.length > BRIEF_TRACE) {
    const hidden = own.length - BRIEF_TRACE + 1;
    own.splice(BRIEF_TRACE - 2, hidden, `… ${hidden} more calls (--error-trace shows all)`);
  }
  return own;
}

/** The line as it reads after the fix, with the new text marked. */
function rewritten({ edit }: Fix, style: Style): Mark[] {
  if (!edit || edit.span.source.expansion || edit.replacement.includes("\n")) return [];
  const { source, start, end } = edit.span;
  const lineEnd = lineStarts(source).find((lineStart) => lineStart > end);
  const text = source.text.slice(0, start) + edit.replacement + source.text.slice(end, lineEnd);
  const span = { source: { name: source.name, text }, start, end: start + edit.replacement.length };
  return [{ span, message: "", symbol: "~", paint: style.good }];
}
