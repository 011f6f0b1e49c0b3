import { lazy } from "../../../lazy.js";
import { plainName } from "../../../types/names.js";
import { isSubtype } from "../../../types/subtyping.js";
import type { PrimitiveTable } from "../../primitive.js";
import type { ClassValue, Integer, SymbolValue, Tagged, Value } from "../../values.js";

/** For each kind of traversal, the objects that it is inside of, each with a companion such as its copy. */
type Visits = Map<SymbolValue, Map<Value, Value>>;

const BARE_NAME = /^[a-z_]\w*$/i;
const OPERATOR = /^(&?(\+|-|\*\*?)|\/\/?|[%&|^~!]|===?|[!=]~|!=|<[<=]?|>[>=]?|<=>|\[\][?=]?)$/;

export const objectPrimitives = lazy((): PrimitiveTable => ({
  "object.label": () => (self: Tagged, address: Integer) => `#<${plainName(self.tag)}:0x${address.toString(16)}`,
  "class.within": ({ services: { types } }) => (self: ClassValue, other: ClassValue) =>
    isSubtype(types, types.devirtualize(self.tag.instance), other.tag.instance),
  "symbol.needs_quotes": () => (name: string) => !BARE_NAME.test(name) && !OPERATOR.test(name),
  "symbol.key_needs_quotes": () => (name: string) => !BARE_NAME.test(name) || name === "_",
  "enum.is_flags": ({ self }) => {
    const isFlags =
      self?.kind === "metaclass" && self.instance.kind === "nominal" && self.instance.definition.isFlagsEnum;
    return () => isFlags;
  },
  "visits.new": () => (): Visits => new Map(),
  "visits.enter": () => (self: Value, visits: Visits, name: SymbolValue, companion: Value) => {
    const entered = visits.get(name) ?? new Map<Value, Value>();
    if (entered.has(self)) return false;
    visits.set(name, entered.set(self, companion));
    return true;
  },
  "visits.companion": () => (self: Value, visits: Visits, name: SymbolValue) => visits.get(name)?.get(self),
  "visits.leave": () => (self: Value, visits: Visits, name: SymbolValue) => {
    visits.get(name)?.delete(self);
    return null;
  },
}));
