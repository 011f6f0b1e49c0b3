import { fail } from "../../diagnostics/diagnostic.js";
import type { Node } from "../../syntax/ast.js";
import { type Definition, fixedParent, type Parent } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import type { NominalType } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import { genericParent } from "../lookup/substitution.js";
import { AS_DECLARED, describeSort, resolveType } from "../lookup/type-expressions.js";
import type { Scope } from "../members.js";

/** The type after `<`, `include` or `extend`. */
export function resolveParent(state: Declarations, node: Node, scope: Scope, wanted: "class" | "module"): NominalType {
  const type = state.types.devirtualize(resolveType(state, node, scope, AS_DECLARED));
  const kinds = wanted === "class" ? ["class", "struct"] : ["module", "interface"];
  if (type.kind !== "nominal" || !kinds.includes(type.definition.kind)) {
    fail("invalid-inheritance", `${plainName(type)} is not a ${wanted}, it's a ${describeSort(type)}`, node.span);
  }
  if (type.bare) {
    const action = wanted === "class" ? "inheriting" : "including";
    fail(
      "invalid-inheritance",
      `generic type arguments must be specified when ${action} ${plainName(type)}`,
      node.span,
    );
  }
  return type;
}

export function parentFrom(state: Declarations, type: NominalType): Parent {
  return type.definition.type.bare ? genericParent(state.types, type.definition, () => type) : fixedParent(type);
}

/** A new subclass or includer is one more case of each of its ancestors. */
export function noteNewHeir(state: Declarations, parent: Definition): void {
  for (const ancestor of lineOf(parent)) {
    if (!state.types.builtins.isRoot(ancestor)) state.batch.noteReshaped(ancestor);
  }
}
