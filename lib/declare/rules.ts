import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Node, Visibility } from "../syntax/ast.js";
import type { Type } from "../types/type.js";
import type { Batch } from "./batch.js";
import { type Obligation, reportMissing } from "./checks/abstract-defs.js";
import { checkReturnType } from "./checks/return-types.js";
import type { Declarations } from "./declarations.js";
import type { OwnedMethod } from "./members.js";
import type { Body } from "./top-level/body.js";

/** The points at which a proposal may change what may be declared. Left alone, they give Crystal's rules. */
export interface DeclarationRules {
  checksAbstractDefs: boolean;
  /** Judges a concrete type in which no single method implements an abstract def. */
  judgeMissing: (state: Declarations, obligation: Obligation) => readonly Diagnostic[];
  /** Judges the return type of the method that implements an abstract def. */
  judgeImplementation: (
    state: Declarations,
    obligation: Obligation,
    implementation: OwnedMethod,
  ) => readonly Diagnostic[];
  /** Further types that a variable or a generic may hold. */
  isAlsoStorable: (type: Type) => boolean;
  /** Further statements that declare something. Each gives false for a node that is not its own. */
  readonly declarers: ((body: Body, node: Node, visibility: Visibility) => boolean)[];
  /** Further checks, run at the end of each batch. */
  readonly checks: ((state: Declarations, batch: Batch) => readonly Diagnostic[])[];
}

export function crystalDeclarationRules(): DeclarationRules {
  return {
    checksAbstractDefs: true,
    judgeMissing: reportMissing,
    judgeImplementation: checkReturnType,
    isAlsoStorable: () => false,
    declarers: [],
    checks: [],
  };
}
