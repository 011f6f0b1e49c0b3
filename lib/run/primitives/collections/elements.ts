import { ancestorsOf } from "../../../types/hierarchy.js";
import { isInstanceOf, type NominalType, type Type } from "../../../types/type.js";
import type { Services } from "../../primitive.js";
import type { Value } from "../../values.js";

/** The `T` of an array, or of a class that inherits from one. */
export function elementTypeOf({ types }: Services, array: Type | null): Type {
  const found = ancestorsOf(types, array as Type).find((type) => isInstanceOf(type, types.builtins.array));
  return types.argumentsOf(found as NominalType)[0];
}

/** Structs are copied on their way in and out, so stored ones never change and collections may share them. */
export function detacher(services: Services, type: Type): (value: Value) => Value {
  return services.copier(type) ?? ((value): Value => value);
}
