import { isUserCode, positionAt, type Span, writtenSpan } from "../../syntax/source.js";
import type { Diagnostic } from "../diagnostic.js";

/** Where the user should look: for a problem inside the library, that is their own innermost call. */
export function userSpan({ span, trace = [] }: Diagnostic): Span | null {
  if (span === null || isUserCode(span)) return span;
  return trace.find((call) => isUserCode(call.span))?.span ?? span;
}

/** `file:line:column` of the written text. */
export function placeOf(span: Span): string {
  const { source, start } = writtenSpan(span);
  const { line, column } = positionAt(source, start);
  return `${source.name}:${line}:${column}`;
}
