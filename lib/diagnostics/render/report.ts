import { positionAt, writtenSpan } from "../../syntax/source.js";
import type { Diagnostic, Fix } from "../diagnostic.js";
import { placeOf, userSpan } from "./placement.js";

/** A diagnostic as tools see it, in `--format json` and the API. The keys and their order are stable. */
export interface Report {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly notes: readonly string[];
  readonly fix: { readonly message: string; readonly edit: ReportedEdit | null } | null;
}

/** The end is exclusive. */
export interface ReportedEdit {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly replacement: string;
}

export function reportOf(diagnostic: Diagnostic): Report {
  const { severity, code, message, labels = [], notes = [], trace = [], fix } = diagnostic;
  const span = userSpan(diagnostic);
  const written = span && writtenSpan(span);
  const position = written && positionAt(written.source, written.start);
  const placed = (list: typeof labels): string[] => list.map((label) => `${placeOf(label.span)}: ${label.message}`);
  return {
    severity,
    code,
    message,
    file: written?.source.name ?? null,
    line: position?.line ?? null,
    column: position?.column ?? null,
    notes: [...placed(labels), ...notes, ...placed(trace)],
    fix: fix ? { message: fix.message, edit: editOf(fix) } : null,
  };
}

function editOf({ edit }: Fix): ReportedEdit | null {
  if (!edit || edit.span.source.expansion) return null;
  const { source, start, end } = edit.span;
  const { line: endLine, column: endColumn } = positionAt(source, end);
  return { file: source.name, ...positionAt(source, start), endLine, endColumn, replacement: edit.replacement };
}
