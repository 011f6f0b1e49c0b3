import type { Type } from "../../types/type.js";
import type { Variable } from "../typed-tree.js";

/** A named variable, with what is known of it over the whole of its scope. */
export interface Local {
  readonly variable: Variable;
  /** How many blocks of its own instance enclose it. */
  readonly depth: number;
  /** From `x : T`. */
  declared: Type | null;
  /** All the types assigned to it, merged: what it holds once a proc may write it at any time. */
  sharedType: Type;
  /** It may be assigned after a proc has captured it. */
  isReassigned: boolean;
  /** Some read allows nil, so it matters whether an earlier round of a loop assigned it. */
  isReadAsNilable: boolean;
}

export function newLocal(name: string, depth: number, untyped: Type, persistent = false): Local {
  return localFor({ name, type: untyped, captured: false, persistent }, depth, untyped);
}

export function localFor(variable: Variable, depth: number, sharedType: Type): Local {
  return { variable, depth, declared: null, sharedType, isReassigned: false, isReadAsNilable: false };
}
