// Hash codes have 30 bits, so that the engine always holds them as small integers.
import { lazy } from "../../../lazy.js";
import type { PrimitiveTable } from "../../primitive.js";
import type { Integer } from "../../values.js";

const CODE_MASK = 0x3fffffff;
const WORD = 2 ** 32;

function mixWord(state: number, word: number): number {
  const spread = Math.imul(state ^ word, 0x9e3779b1) + 0x7f4a7c15;
  const folded = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
  return (folded ^ (folded >>> 14)) & CODE_MASK;
}

function mixLargeInteger(state: number, value: bigint): number {
  let mixed = state;
  for (let rest = value; rest !== 0n && rest !== -1n; rest >>= 32n) mixed = mixWord(mixed, Number(rest & 0xffffffffn));
  return mixed;
}

/** Depends on the value alone, not on its type. Expects an integer to be a bigint only outside the safe range. */
export function mixNumber(state: number, value: Integer): number {
  if (typeof value === "bigint") return mixLargeInteger(state, value);
  if ((value | 0) === value) return mixWord(state, value);
  if (Number.isSafeInteger(value)) return mixWord(mixWord(state, value), value / WORD);
  if (Number.isInteger(value)) return mixLargeInteger(state, BigInt(value));
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(value))), -960);
  const significand = value * 2 ** (52 - exponent);
  return mixWord(mixWord(mixWord(state, exponent), significand), significand / WORD);
}

function mixString(state: number, text: string): number {
  let code = text.length;
  for (let index = 0; index < text.length; index++) code = Math.imul(code ^ text.charCodeAt(index), 0x01000193);
  return mixWord(state, code);
}

export const hashPrimitives = lazy((): PrimitiveTable => ({
  "hasher.result": () => (state: number) => state,
  "hasher.number": () => mixNumber,
  "hasher.string": () => mixString,
  "hasher.unordered": () => (state: number, part: number) => (state + part) & CODE_MASK,
  "hash.number": () => (value: Integer) => mixNumber(0, value),
  "hash.string": () => (text: string) => mixString(0, text),
}));
