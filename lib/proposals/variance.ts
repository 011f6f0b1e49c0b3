import { ancestorsOf } from "../types/hierarchy.js";
import { isSubtype } from "../types/subtyping.js";
import type { TypeTable } from "../types/table.js";
import { hasVariance, isInstanceOf, type NominalType, type Type } from "../types/type.js";

/** `Source(Dog)` is a `Source(Pet)` if T is declared `out`; `Sink(Pet)` is a `Sink(Dog)` if it is declared `in`. */
export function conformsByVariance(types: TypeTable, sub: Type, sup: Type): boolean {
  if (sup.kind !== "nominal" || !hasVariance(sup)) return false;
  const { definition } = sup;
  return ancestorsOf(types, sub).some(
    (ancestor) =>
      isInstanceOf(ancestor, definition) &&
      definition.typeParams.every(({ variance }, at) => {
        const [given, wanted] = [ancestor.args[at], sup.args[at]];
        if (variance === null) return given === wanted;
        return variance === "out" ? isSubtype(types, given, wanted) : isSubtype(types, wanted, given);
      }),
  );
}

/** The other instances that a variable of this type may hold. Each keeps its own methods, as a subclass would. */
export function variantsOf(types: TypeTable, type: NominalType): NominalType[] {
  if (!hasVariance(type)) return [];
  const below = type.definition.instances.filter(
    (other) => isSubtype(types, other, type) && !isSubtype(types, type, other),
  );
  return below.filter((one) => !below.some((other) => isSubtype(types, one, other) && !isSubtype(types, other, one)));
}
