// Sorting is stable. It works on a copy, so a comparison that raises leaves the array as it was.
import { lazy } from "../../../lazy.js";
import type { Type } from "../../../types/type.js";
import type { PrimitiveTable, Services } from "../../primitive.js";
import { type ArrayValue, fitsInt32, itemsOf, type ProcValue, type Value } from "../../values.js";
import { elementTypeOf } from "./elements.js";
import { mergeSorted, type Order } from "./merge-sort.js";

/** Below this, a typed array costs more to make than it saves. */
const TYPED_SORT_MINIMUM = 64;
/** A float's 53 exact bits leave this many positions beside an Int32. */
const MOST_PACKED = 2 ** 21;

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
  if (!typed) return mergeSorted(items, integerOrder);
  const small = items.every(fitsInt32);
  const sorted = (small ? new Int32Array(items as number[]) : new Float64Array(items as number[])).sort();
  for (let index = 0; index < sorted.length; index++) items[index] = sorted[index];
  return items;
}

/** A key and its position fit in one float, so a sort of plain numbers is stable and calls no comparison. */
function sortedByInt32Keys(items: Value[], keys: readonly number[]): Value[] {
  const packed = new Float64Array(keys.length);
  for (let at = 0; at < keys.length; at++) packed[at] = (keys[at] + 2 ** 31) * MOST_PACKED + at;
  packed.sort();
  return items.map((_, at) => items[packed[at] & (MOST_PACKED - 1)]);
}

function sortedByKeys(items: Value[], keys: Value[], order: Order<Value>): Value[] {
  const mayPack = keys.length === items.length && keys.length >= TYPED_SORT_MINIMUM && keys.length <= MOST_PACKED;
  if (mayPack && order === integerOrder && keys.every(fitsInt32)) return sortedByInt32Keys(items, keys as number[]);
  const positions = keys.slice(0, items.length).map((_, position) => position);
  return mergeSorted(positions, (left, right) => order(keys[left], keys[right])).map((position) => items[position]);
}

export const sortingPrimitives = lazy((): PrimitiveTable => ({
  "array.sort": ({ services, self }) => {
    // A proc may change the structs that it is given.
    const copy = services.copier(elementTypeOf(services, self));
    return (array: ArrayValue, { invoke }: ProcValue) => {
      const order = copy ? (later: Value, earlier: Value) => invoke(copy(later), copy(earlier)) : invoke;
      return replaceItems(array, mergeSorted(itemsOf(array), order as Order<Value>));
    };
  },
  "array.sort_by_keys": ({ services, args }) => {
    const integers = isOrderedAsInteger(services, elementTypeOf(services, args[0]));
    return (array: ArrayValue, keys: ArrayValue, given: ProcValue | null) => {
      const items = itemsOf(array);
      const order = given && !integers ? (given.invoke as Order<Value>) : integerOrder;
      if (keys !== array) return replaceItems(array, sortedByKeys(items, itemsOf(keys), order));
      return replaceItems(array, integers ? sortedIntegers(items) : mergeSorted(items, order));
    };
  },
}));
