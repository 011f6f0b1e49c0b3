import type { Span } from "../syntax/source.js";
import type { Code } from "./catalogue.js";

export interface Label {
  readonly span: Span;
  readonly message: string;
}

export interface Fix {
  readonly message: string;
  /** Present when the fix is a plain rewrite. */
  readonly edit?: { readonly span: Span; readonly replacement: string };
}

export interface Details {
  /** Other places that bear on the problem. */
  readonly labels?: readonly Label[];
  readonly notes?: readonly string[];
  readonly fix?: Fix;
  /** The calls that led here, innermost first. */
  readonly trace?: readonly Label[];
}

export interface Diagnostic extends Details {
  readonly severity: "error" | "warning";
  readonly code: Code;
  /** The headline, worded as Crystal words it. */
  readonly message: string;
  /** Null only when no source is at hand, as for a file that cannot be read. */
  readonly span: Span | null;
}

/** Stops a stage. It holds several diagnostics where a check reports all that it finds. */
export class CompileError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0].message);
  }
}

export function error(code: Code, message: string, span: Span | null, details: Details = {}): Diagnostic {
  return { severity: "error", code, message, span, ...details };
}

export function warning(code: Code, message: string, span: Span, details: Details = {}): Diagnostic {
  return { severity: "warning", code, message, span, ...details };
}

export function fail(code: Code, message: string, span: Span | null, details: Details = {}): never {
  throw new CompileError([error(code, message, span, details)]);
}

/** Null when `work` fails with a diagnostic. */
export function unlessRefused<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (problem) {
    if (problem instanceof CompileError) return null;
    throw problem;
  }
}
