import type { Definition } from "../../types/definition.js";
import type { VariableFact } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import { scopeOf } from "../lookup/scopes.js";
import type { ClassVariable } from "../members.js";
import { currentType } from "./variable-types.js";

export function findClassVariableFact(
  state: Declarations,
  owner: Definition,
  name: string,
): { holder: Definition; fact: VariableFact } | null {
  for (const holder of lineWithExtended(owner)) {
    const fact = state.contentsOf(holder).classVariables.get(name);
    if (fact) return { holder, fact };
  }
  return null;
}

export function classVariableOf(state: Declarations, owner: Definition, name: string): ClassVariable | null {
  const { types } = state;
  const key = `${owner.type.id}${name}`;
  const known = state.classVariables.get(key);
  if (known) return known;
  const fact = findClassVariableFact(state, owner, name)?.fact;
  if (!fact) return null;
  const writer = lineWithExtended(owner).find((ancestor) => state.contentsOf(ancestor).initializers.has(name));
  const value = writer && state.contentsOf(writer).initializers.get(name)?.value;
  const variable: ClassVariable = {
    name, owner, span: fact.span,
    // A class in the type may gain its first subclass in a later REPL entry.
    get type() { return currentType(types, fact.type, null); },
    initializer: writer && value ? { value, scope: scopeOf(types, writer.type) } : null,
  };
  types.journal.set(state.classVariables, key, variable);
  return variable;
}

/** Own ones first. */
export function classVariablesOf(state: Declarations, owner: Definition): ClassVariable[] {
  const names = new Set(lineOf(owner).flatMap((ancestor) => state.contentsOf(ancestor).classVariables.names()));
  return [...names].flatMap((name) => classVariableOf(state, owner, name) ?? []);
}

function lineWithExtended(owner: Definition): Definition[] {
  const line = lineOf(owner);
  return [...line, ...line.flatMap((ancestor) => ancestor.extends.flatMap((module) => lineOf(module.definition)))];
}
