import type { Code } from "../diagnostics/catalogue.js";
import { CompileError, type Details, type Diagnostic, error } from "../diagnostics/diagnostic.js";
import type { Span } from "../syntax/source.js";
import type { Type } from "../types/type.js";
import type { Typer } from "./state/typer.js";
import type { Unit } from "./state/unit.js";
import type { TypedNode } from "./typed-tree.js";

/** The value that an error is about, so that the teaching tools can say how it got its type. */
export interface Evidence {
  readonly value: TypedNode;
  /** The type that was needed. */
  readonly wanted?: Type;
  /** The part of the value's type that is at fault. */
  readonly culprit?: Type;
}

export class TypeMismatch extends CompileError {
  constructor(
    diagnostic: Diagnostic,
    readonly evidence: Evidence,
    readonly unit: Unit,
  ) {
    super([diagnostic]);
  }
}

export function mismatch(
  typer: Typer,
  code: Code,
  message: string,
  span: Span,
  evidence: Evidence,
  details: Details = {},
): TypeMismatch {
  return new TypeMismatch(error(code, message, span, details), evidence, typer.unit);
}
