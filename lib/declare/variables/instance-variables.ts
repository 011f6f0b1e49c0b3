import { fail } from "../../diagnostics/diagnostic.js";
import { ancestorsOf, genericSelf, superclassOf } from "../../types/hierarchy.js";
import type { NominalType } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { scopeOf } from "../lookup/scopes.js";
import type { Initializer, InstanceVariable } from "../members.js";
import { layoutOf } from "./layout.js";
import { currentType } from "./variable-types.js";

/** Inherited ones first. */
export function instanceVariablesOf(state: Declarations, type: NominalType): ReadonlyMap<string, InstanceVariable> {
  let variables = state.variablesByType.get(type);
  if (!variables) {
    state.variablesByType.set(
      type,
      (variables = listVariables(state, type.bare ? genericSelf(state.types, type.definition) : type)),
    );
  }
  return variables;
}

function listVariables(state: Declarations, owner: NominalType): Map<string, InstanceVariable> {
  const { types } = state;
  const superclass = superclassOf(types, owner);
  const variables = new Map(superclass ? instanceVariablesOf(state, superclass) : []);
  for (const [name, inherited] of variables) {
    variables.set(name, { ...inherited, initializer: initializerOf(state, owner, name) });
  }
  for (const { name, type: recorded, span, annotations, nilReason } of layoutOf(state, owner.definition).values()) {
    const type = currentType(types, recorded, owner);
    if (type.kind === "number") fail("invalid-type", "can't declare variable with NumberLiteral", span);
    variables.set(name, {
      name,
      type,
      owner,
      span,
      annotations,
      nilReason,
      initializer: initializerOf(state, owner, name),
    });
  }
  return variables;
}

/** The nearest one: a subclass may give an inherited variable another starting value. */
function initializerOf(state: Declarations, type: NominalType, name: string): Initializer | null {
  for (const ancestor of ancestorsOf(state.types, type)) {
    const written = ancestor.kind === "nominal" && state.contentsOf(ancestor.definition).initializers.get(name);
    if (written) return { value: written.value, scope: scopeOf(state.types, ancestor) };
  }
  return null;
}
