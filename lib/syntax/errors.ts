import type { Code } from "../diagnostics/catalogue.js";
import { CompileError, type Details, error } from "../diagnostics/diagnostic.js";
import type { Span } from "./source.js";

/** The text ended too soon: more lines could still make it a program. */
export class IncompleteInput extends CompileError {}

export function failIncomplete(code: Code, message: string, span: Span, details: Details = {}): never {
  throw new IncompleteInput([error(code, message, span, details)]);
}
