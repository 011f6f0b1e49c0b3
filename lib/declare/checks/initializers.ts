// The starting values that the bodies of a type and its ancestors give to instance variables.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Definition } from "../../types/definition.js";
import { ancestorsOf, genericSelf } from "../../types/hierarchy.js";
import { merge } from "../../types/merging.js";
import { plainName } from "../../types/names.js";
import type { NominalType } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import { scopeOf } from "../lookup/scopes.js";
import { Guesser } from "../variables/guesser.js";
import { instanceVariablesOf } from "../variables/instance-variables.js";
import { mayHold, refuseUnguessed } from "../variables/variable-types.js";

export function checkInitializers(state: Declarations, definition: Definition): void {
  const names = lineOf(definition).flatMap((ancestor) => state.contentsOf(ancestor).initializers.names());
  const seen = new Set<string>();
  for (const name of names.filter((one) => !one.startsWith("@@"))) {
    checkInitializer(state, genericSelf(state.types, definition), name, seen.has(name));
    seen.add(name);
  }
}

/** Inference types only the nearest value, so those that compete are compared here, as far as their text tells. */
function checkInitializer(state: Declarations, type: NominalType, name: string, competes: boolean): void {
  const { types } = state;
  const variable = instanceVariablesOf(state, type).get(name);
  if (variable && !competes) return;
  for (const holder of ancestorsOf(types, type)) {
    const initializer = holder.kind === "nominal" && state.contentsOf(holder.definition).initializers.get(name);
    if (!initializer) continue;
    if (!variable) refuseUnguessed(state, type.definition, initializer);
    const given = new Guesser(state, {
      scope: scopeOf(types, holder),
      receiver: types.metaclass(holder),
      route: [],
    }).guess(initializer.value);
    if (!given || mayHold(types, variable.type, given)) continue;
    const found = plainName(merge(types, [variable.type, given]));
    fail(
      "variable-redeclared",
      `instance variable '${name}' of ${plainName(variable.owner)} must be ${plainName(variable.type)}, not ${found}`,
      initializer.span,
    );
  }
}
