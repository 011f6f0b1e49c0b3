// How Crystal values are held. A place whose static type is exact holds a raw value:
//
//   Nil null · Bool boolean · String string · Char its code point · floats and enums a number
//   integers a number, or a bigint if and only if outside Number's safe range · LoupeNative anything
//
// A place whose type is a union, virtual or a module holds a tagged value. Nil, Bool, String and Int32 tell their
// own type there and stay raw; the other raw values are put in a Box. All remaining values always carry a tag.
import type { MetaclassType, NominalType, Type } from "../types/type.js";

export type Integer = number | bigint;
export type Value = null | boolean | number | bigint | string | Tagged;

export interface Tagged { readonly tag: Type }
export interface Box extends Tagged { readonly raw: Integer }
/** Interned: one for each name. */
export interface SymbolValue extends Tagged { readonly name: string }
/** Interned: one for each type. */
export interface ClassValue extends Tagged { readonly tag: MetaclassType }
/** The elements, held as places of the element type, are `items` from `start` on, which makes shifting cheap. */
export interface ArrayValue extends Tagged { readonly tag: NominalType; items: Value[]; start: number }
/** A tuple or a named tuple; the items are held as places of the types in `tag.args`. */
export interface TupleValue extends Tagged { readonly tag: NominalType; readonly items: readonly Value[] }
/** `invoke` takes and gives values as places of the types in `tag.args`. */
export interface ProcValue extends Tagged { readonly tag: NominalType; readonly invoke: (...args: Value[]) => Value }

/** An object or a struct, with a generated key for each field. */
export type Fields = Tagged & Record<string, Value>;
/** Holds a variable that outlives its frame. */
export interface Cell { value: Value }

export function fitsInt32(value: unknown): boolean {
  return typeof value === "number" && (value | 0) === value;
}

/** Exactly the array's elements. */
export function itemsOf(array: ArrayValue): Value[] {
  if (array.start > 0) {
    array.items = array.items.slice(array.start);
    array.start = 0;
  }
  return array.items;
}
