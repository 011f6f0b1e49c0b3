import type { Program } from "../declare/program.js";
import type { Scope } from "../declare/members.js";
import { unlessRefused } from "../diagnostics/diagnostic.js";
import type { Node } from "../syntax/ast.js";
import type { Type } from "../types/type.js";

/** The type that a restriction names; null when there is none, or when free variables or `_` leave it open. */
export function restrictionType(
  program: Program,
  node: Node | null,
  scope: Omit<Scope, "freeVars"> & Partial<Scope>,
): Type | null {
  return unlessRefused(() => node && program.resolveType(node, { freeVars: new Map(), ...scope }, { merges: false }));
}
