// `BigInt(x)` and `Number(x)` call into V8's runtime. Passing through eight bytes of scratch is several times quicker.
import type { Integer } from "../values.js";

export type BigOperation = (left: bigint, right: bigint) => bigint;

const signed = new BigInt64Array([1n]);
const unsigned = new BigUint64Array(signed.buffer);
const halves = new Int32Array(signed.buffer);
const LOW = halves.indexOf(1);
const HIGH = 1 - LOW;
export const HALF = 2 ** 32;

export function toBig(value: Integer): bigint {
  if (typeof value === "bigint") return value;
  halves[LOW] = value;
  halves[HIGH] = Math.floor(value / HALF);
  return signed[0];
}

/** The low 64 bits as an Int64. */
export function wrapToInt64(value: bigint): Integer {
  signed[0] = value;
  const number = halves[HIGH] * HALF + (halves[LOW] >>> 0);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : signed[0];
}

export function wrapToUInt64(value: bigint): Integer {
  unsigned[0] = value;
  const number = (halves[HIGH] >>> 0) * HALF + (halves[LOW] >>> 0);
  return number <= Number.MAX_SAFE_INTEGER ? number : unsigned[0];
}
