import type { NominalType, Type } from "./type.js";

/** The points at which a proposal may change the laws of types. Left alone, they give Crystal's. */
export interface TypeRules {
  /** Whether two classes with a common parent become that parent's virtual type. */
  mergesSiblings: boolean;
  /** Further ways for a type to be a subtype of another; neither is a union. */
  readonly conformances: ((sub: Type, sup: Type) => boolean)[];
  /** The types that those ways put directly below a type. */
  readonly furtherCases: ((type: NominalType) => readonly Type[])[];
  /** Whether `Crate` may stand for any `Crate(T)` as the type of a variable. */
  storesBareGenerics: boolean;
}

export function crystalRules(): TypeRules {
  return { mergesSiblings: true, conformances: [], furtherCases: [], storesBareGenerics: false };
}
