// Which methods a call could reach, judged by its shape alone, as the guessing rules need it.
import type { Call, Def, Node } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/children.js";
import { ancestorsOf } from "../../types/hierarchy.js";
import { nominalOf, type NominalType, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { shapeOf } from "../overloads/shape.js";

export interface Candidate {
  readonly def: Def;
  readonly owner: NominalType;
}

/** The overloads of the nearest ancestor of `receiver` that has any which fit. */
export function candidatesFor(state: Declarations, receiver: Type, call: Call, name = call.name): Candidate[] {
  for (const ancestor of ancestorsOf(state.types, receiver)) {
    const owner = nominalOf(ancestor.kind === "metaclass" ? ancestor.instance : ancestor);
    if (!owner) continue;
    const methods =
      state
        .contentsOf(owner.definition)
        .methods(ancestor.kind === "metaclass" ? "class" : "instance")
        .get(name) ?? [];
    const fitting = methods.filter(({ def }) => fits(def, call));
    if (fitting.length > 0) return fitting.map(({ def }) => ({ def, owner }));
  }
  return [];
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
