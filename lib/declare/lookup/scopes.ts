import { type Span, writtenSpan } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { genericSelf } from "../../types/hierarchy.js";
import type { TypeTable } from "../../types/table.js";
import type { NominalType, Type } from "../../types/type.js";
import type { Scope } from "../members.js";

const NO_FREE_VARS: ReadonlyMap<string, Type> = new Map();

export function scopeOf(types: TypeTable, owner: NominalType, self: Type = owner): Scope {
  return { owner, self: owner.definition === types.main ? null : self, freeVars: NO_FREE_VARS };
}

/** The scope of a type's declarations, in which each type parameter stands for itself. */
export function declarationScope(types: TypeTable, owner: Definition): Scope {
  return scopeOf(types, genericSelf(types, owner));
}

/** What a private declaration of the top level is private to. The entries of a REPL count as one file. */
export function fileOf(span: Span): string {
  return writtenSpan(span).source.path ?? "";
}

export function fileKey(name: string, span: Span): string {
  return `${name} ${fileOf(span)}`;
}
