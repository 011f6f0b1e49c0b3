// JavaScript's sort is stable. It works on a copy here, so a comparison that raises leaves the array as it was.
import { lazy } from "../../../lazy.js";
import type { Type } from "../../../types/type.js";
import type { PrimitiveTable, Services } from "../../primitive.js";
import { type ArrayValue, itemsOf, type ProcValue, type Value } from "../../values.js";
import { elementTypeOf } from "./elements.js";

type Order = (left: Value, right: Value) => number;

/** Below this, a typed array costs more to make than it saves. */
const TYPED_SORT_MINIMUM = 64;

function integerOrder(left: Value, right: Value): number {
  return (left as number) < (right as number) ? -1 : Number(left !== right);
}

/** Floats are left to `<=>`, which refuses NaN. */
function isOrderedAsInteger({ types: { builtins } }: Services, type: Type): boolean {
  return type === builtins.char || builtins.numberKindOf(type)?.startsWith("f") === false;
}

function replaceItems(array: ArrayValue, items: Value[]): null {
  array.items = items;
  array.start = 0;
  return null;
}

function sortedIntegers(items: Value[]): Value[] {
  const typed = items.length >= TYPED_SORT_MINIMUM && items.every((item) => typeof item === "number");
  if (!typed) return items.sort(integerOrder);
  const small = items.every((item) => ((item as number) | 0) === item);
  const sorted = (small ? new Int32Array(items as number[]) : new Float64Array(items as number[])).sort();
  for (let index = 0; index < sorted.length; index++) items[index] = sorted[index];
  return items;
}

function sortedByKeys(items: Value[], keys: Value[], order: Order): Value[] {
  const positions = keys.slice(0, items.length).map((_, position) => position);
  return positions.sort((left, right) => order(keys[left], keys[right])).map((position) => items[position]);
}

export const sortingPrimitives = lazy((): PrimitiveTable => ({
  "array.sort": () => (array: ArrayValue, { invoke }: ProcValue) =>
    replaceItems(array, itemsOf(array).slice().sort(invoke as Order)),
  "array.sort_by_keys": ({ services, args }) => {
    const integers = isOrderedAsInteger(services, elementTypeOf(services, args[0]));
    return (array: ArrayValue, keys: ArrayValue, given: ProcValue | null) => {
      const items = itemsOf(array);
      const order = given && !integers ? (given.invoke as Order) : integerOrder;
      if (keys !== array) return replaceItems(array, sortedByKeys(items, itemsOf(keys), order));
      return replaceItems(array, integers ? sortedIntegers(items) : items.slice().sort(order));
    };
  },
}));
