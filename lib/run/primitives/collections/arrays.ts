import { lazy } from "../../../lazy.js";
import type { PrimitiveTable, Services } from "../../primitive.js";
import { type ArrayValue, type Integer, itemsOf, type Value } from "../../values.js";
import { detacher, elementTypeOf } from "./elements.js";

/** V8 aborts the process on growing an array much further. */
const MAX_SIZE = 110_000_000;
/** Up to here, pushing items one by one is quickest. */
const FEW_ITEMS = 256;
/** Below this, V8 drops an array's first item in constant time. */
const NATIVE_SHIFT_LIMIT = 8192;

/** The first `push` makes room for seventeen items, where a slice takes only what it needs. */
const NILS: readonly Value[] = [null, null, null, null, null, null, null, null, null, null, null, null];

function checkSize(services: Services, size: Integer): void {
  if (size < 0) services.raise("ArgumentError", `Negative array size: ${size}`);
  if (size > MAX_SIZE) services.raise("ArgumentError", `Array size too big: ${size} (Loupe's limit is ${MAX_SIZE})`);
}

function grow(array: ArrayValue, count: number, value: Value): null {
  const items = itemsOf(array);
  if (items.length === 0 && count > FEW_ITEMS) {
    // `new Array(count).fill` would give V8 another kind of array, and throw away code that has met only the usual one.
    grow(array, count >> 3, value);
    const part = array.items;
    array.items = part.concat(part, part, part, part, part, part, part, part.slice(0, count & 7));
  } else if (items.length === 0 && value === null && count <= NILS.length) {
    array.items = NILS.slice(0, count);
  } else {
    for (let added = 0; added < count; added++) items.push(value);
  }
  return null;
}

/** Keeps the dropped items until they are half of the storage, so that dropping is constant time on average. */
function dropFront(array: ArrayValue, count: number): void {
  array.start += count;
  if (array.start * 2 > array.items.length) itemsOf(array);
}

function splice(array: ArrayValue, start: number, count: number, values: ArrayValue): null {
  const items = itemsOf(array);
  const inserted = itemsOf(values);
  if (inserted.length === count) {
    for (let index = 0; index < count; index++) items[start + index] = inserted[index];
  } else {
    array.items = items.slice(0, start).concat(inserted, items.slice(start + count));
  }
  return null;
}

function remove(array: ArrayValue, start: number, count: number): null {
  const from = array.start + start;
  if (from + count === array.items.length) array.items.length = from;
  else if (start === 0 && array.items.length >= NATIVE_SHIFT_LIMIT) dropFront(array, count);
  else array.items.splice(from, count);
  return null;
}

function insert(array: ArrayValue, index: number, value: Value): null {
  if (index === 0 && array.start === 0 && array.items.length >= NATIVE_SHIFT_LIMIT) {
    // Room in front, in proportion to the size, makes a run of `unshift` calls linear.
    array.start = array.items.length >> 1;
    array.items = array.items.slice(0, array.start).concat(array.items);
  }
  if (index > 0) array.items.splice(array.start + index, 0, value);
  else if (array.start > 0) array.items[--array.start] = value;
  else array.items.unshift(value);
  return null;
}

function shift(array: ArrayValue): Value {
  if (array.start === 0 && array.items.length < NATIVE_SHIFT_LIMIT) return array.items.shift() as Value;
  const first = array.items[array.start];
  dropFront(array, 1);
  return first;
}

export const arrayPrimitives = lazy((): PrimitiveTable => ({
  "array.check_size": ({ services }) => (_: ArrayValue, size: Integer) => {
    checkSize(services, size);
    return null;
  },
  "array.fill_new": ({ services, args }) => {
    const detach = detacher(services, args[1]);
    return (array: ArrayValue, size: number, value: Value) => {
      checkSize(services, size);
      return grow(array, size, detach(value));
    };
  },
  "array.grow": ({ services, args }) => {
    const detach = detacher(services, args[1]);
    return (array: ArrayValue, count: number, value: Value) => grow(array, count, detach(value));
  },
  "array.grow_blank": ({ services, self }) => {
    const blank = services.types.builtins.numberKindOf(elementTypeOf(services, self)) ? 0 : null;
    return (array: ArrayValue, count: number) => {
      checkSize(services, array.items.length + count);
      return grow(array, count, blank);
    };
  },
  "array.copy": ({ services, result }) => (array: ArrayValue, start: number, count: number) =>
    services.array(result, array.items.slice(array.start + start, array.start + start + count)),
  "array.splice": () => splice,
  "array.remove": () => remove,
  "array.insert": ({ services, args }) => {
    const detach = detacher(services, args[1]);
    return (array: ArrayValue, index: number, value: Value) => insert(array, index, detach(value));
  },
  "array.append": ({ services, self, args }) => {
    const convert = services.converter(elementTypeOf(services, args[0]), elementTypeOf(services, self));
    return ({ items }: ArrayValue, values: ArrayValue) => {
      const end = values.items.length;
      checkSize(services, items.length + end);
      for (let index = values.start; index < end; index++) items.push(convert(values.items[index]));
      return null;
    };
  },
  "array.pop": ({ services, result }) => {
    const copy = services.copier(result);
    return copy ? (array: ArrayValue) => copy(array.items.pop() as Value) : (array: ArrayValue) => array.items.pop();
  },
  "array.shift": ({ services, result }) => {
    const copy = services.copier(result);
    return copy ? (array: ArrayValue) => copy(shift(array)) : shift;
  },
  "array.reverse": () => (array: ArrayValue) => {
    itemsOf(array).reverse();
    return null;
  },
  "array.join": () => (array: ArrayValue, separator: string) => itemsOf(array).join(separator),
}));
