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
  return new Uint8Array(itemsOf(array) as number[]);
}

/** For a function whose bytes become the method's Array(UInt8). A loop is several times quicker than `Array.from`. */
export function listingBytes(run: (...args: never[]) => Uint8Array): Primitive {
  return listing((...args) => {
    const bytes = run(...args);
    const items: number[] = [];
    for (let at = 0; at < bytes.length; at++) items.push(bytes[at]);
    return items;
  });
}

const REMEMBERED = 256;

/** Keeps what was parsed from recent texts, since a loop passes the same format or pattern each time. */
export function remembering<Parsed>(parse: (text: string) => Parsed): (text: string) => Parsed {
  const known = new Map<string, Parsed>();
  return (text) => {
    let parsed = known.get(text);
    if (parsed === undefined) {
      if (known.size === REMEMBERED) known.clear();
      parsed = parse(text);
      known.set(text, parsed);
    }
    return parsed;
  };
}
