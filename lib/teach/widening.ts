import { concreteTypesOf } from "../types/hierarchy.js";
import { isSubtype } from "../types/subtyping.js";
import type { TypeTable } from "../types/table.js";
import type { Type } from "../types/type.js";

/** The classes that `merged` stands for, though they are none of the types that went into it. */
export function strangersIn(types: TypeTable, merged: Type, named: readonly Type[]): Type[] {
  return concreteTypesOf(types, merged).filter((tag) => !named.some((one) => isSubtype(types, tag, one)));
}
