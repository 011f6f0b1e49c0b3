// Which methods a call could reach, as the guessing rules need it.
import type { Call, Def, Node } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/children.js";
import { ancestorsOf } from "../../types/hierarchy.js";
import { isSubtype } from "../../types/subtyping.js";
import { nominalOf, type NominalType, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { mentionsFreeVar } from "../lookup/free-variables.js";
import { scopeOf } from "../lookup/scopes.js";
import { AS_RESTRICTION, tryType } from "../lookup/type-expressions.js";
import { shapeOf } from "../overloads/shape.js";

export interface Candidate {
  readonly def: Def;
  readonly owner: NominalType;
}

/** The overloads of the nearest ancestor of `receiver` that has any which fit. */
export function candidatesFor(state: Declarations, receiver: Type, call: Call, name = call.name): Candidate[] {
  for (const candidates of fittingByAncestor(state, receiver, call, name)) if (candidates.length > 0) return candidates;
  return [];
}

/** The overload that arguments of these types would reach; null unless all the types are known. */
export function chooseOverload(
  state: Declarations,
  receiver: Type,
  call: Call,
  args: readonly (Type | null)[],
): Candidate | null {
  const takes = ({ def, owner }: Candidate): boolean =>
    args.every((arg, at) => {
      const { restriction } = def.params[Math.min(at, def.splatIndex ?? at)];
      const scope = scopeOf(state.types, owner, receiver);
      const wanted =
        restriction && !mentionsFreeVar(restriction, def) && tryType(state, restriction, scope, AS_RESTRICTION);
      return arg !== null && (!wanted || isSubtype(state.types, arg, wanted));
    });
  for (const candidates of fittingByAncestor(state, receiver, call, call.name)) {
    const chosen = candidates.find(takes);
    if (chosen) return chosen;
  }
  return null;
}

function* fittingByAncestor(state: Declarations, receiver: Type, call: Call, name: string): Generator<Candidate[]> {
  for (const ancestor of ancestorsOf(state.types, receiver)) {
    const owner = nominalOf(ancestor.kind === "metaclass" ? ancestor.instance : ancestor);
    if (!owner) continue;
    const table = state.contentsOf(owner.definition).methods(ancestor.kind === "metaclass" ? "class" : "instance");
    yield (table.get(name) ?? []).filter(({ def }) => fits(def, call)).map(({ def }) => ({ def, owner }));
  }
}

function fits(def: Def, call: Call): boolean {
  const { fewest, most, takesBlock } = shapeOf(def);
  const hasBlock = call.block !== null || call.blockArg !== null;
  return takesBlock === hasBlock && call.args.length <= most && call.args.length + call.namedArgs.length >= fewest;
}

/** The value of each `return` in a body; null stands for a bare one. */
export function returnedValues(body: Node): (Node | null)[] {
  const values: (Node | null)[] = [];
  const visit = (node: Node): void => {
    if (node.kind === "Return") values.push(node.value);
    if (node.kind !== "ProcLiteral") forEachChild(node, visit);
  };
  visit(body);
  return values;
}
