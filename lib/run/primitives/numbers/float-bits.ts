// Exact conversions between floats and integers scaled by a power of two.
import { bitLength } from "./bits.js";

/** The value `significand * 2 ** exponent`. */
export interface Dyadic {
  readonly significand: bigint;
  readonly exponent: number;
}

export interface FloatFormat {
  readonly precision: number;
  /** The exponent of the smallest subnormal value. */
  readonly lowestExponent: number;
}

export const DOUBLE: FloatFormat = { precision: 53, lowestExponent: -1074 };
export const SINGLE: FloatFormat = { precision: 24, lowestExponent: -149 };

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** For a finite value. */
export function decompose(value: number): Dyadic {
  const [pattern] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const biased = Number(pattern >> 52n);
  const magnitude = BigInt.asUintN(52, pattern) | (biased === 0 ? 0n : 1n << 52n);
  return { significand: value < 0 ? -magnitude : magnitude, exponent: Math.max(biased, 1) - 1075 };
}

/** The nearest float, ties to even. A result too large for SINGLE becomes infinite only through `Math.fround`. */
export function compose({ significand, exponent }: Dyadic, format: FloatFormat = DOUBLE): number {
  if (significand < 0n) return -compose({ significand: -significand, exponent }, format);
  const length = bitLength(significand);
  const dropped = Math.max(length - format.precision, format.lowestExponent - exponent, 0);
  if (length === 0 || dropped > length) return 0;
  let kept = significand >> BigInt(dropped);
  const twiceRest = (significand - (kept << BigInt(dropped))) << 1n;
  const unit = 1n << BigInt(dropped);
  if (twiceRest > unit || (twiceRest === unit && (kept & 1n) === 1n)) kept++;
  // Two factors, because one power of two may lie outside the range of doubles while the result does not.
  const half = Math.trunc((exponent + dropped) / 2);
  return Number(kept) * 2 ** half * 2 ** (exponent + dropped - half);
}

/** The exponent of the leading bit of a finite value that is not zero. */
export function binaryExponent(value: number): number {
  const { significand, exponent } = decompose(Math.abs(value));
  return bitLength(significand) + exponent - 1;
}

export function scaleByPowerOfTwo(value: number, power: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const { significand, exponent } = decompose(value);
  return compose({ significand, exponent: exponent + power });
}

/** The least float of the format above `value`. */
export function nextUp(value: number, format: FloatFormat): number {
  if (Number.isNaN(value) || value === Infinity) return value;
  if (value === 0) return compose({ significand: 1n, exponent: format.lowestExponent });
  const floats = format === SINGLE ? Float32Array.of(value) : Float64Array.of(value);
  if (floats instanceof Float32Array) new Int32Array(floats.buffer)[0] += Math.sign(value);
  else new BigInt64Array(floats.buffer)[0] += BigInt(Math.sign(value));
  return floats[0];
}
