// Adapters between plain functions and primitives.
import type { Primitive } from "../../primitive.js";
import { type ArrayValue, itemsOf, type Value } from "../../values.js";

/** For a function that needs nothing from the running program. */
export function pure(run: (...args: never[]) => unknown): Primitive {
  return () => run;
}

/** For a function whose JavaScript array becomes the method's Array. */
export function listing(run: (...args: never[]) => Value[]): Primitive {
  return ({ services, result }) => (...args: never[]) => services.array(result, run(...args));
}

/** Gives Nil's value after an operation that has no result. */
export const asNil: (done: void) => null = () => null;

export function bytesOf(array: ArrayValue): Uint8Array {
  return Uint8Array.from(itemsOf(array) as number[]);
}
