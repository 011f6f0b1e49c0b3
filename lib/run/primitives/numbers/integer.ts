import { lazy } from "../../../lazy.js";
import type { PrimitiveTable, Services } from "../../primitive.js";
import { toInteger } from "../../representation/tags.js";
import type { Integer } from "../../values.js";
import { integerWidth } from "./widths.js";

export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  let [a, b] = [left, right];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

function smallGreatestCommonDivisor(left: number, right: number): number {
  let a = Math.abs(left);
  let b = Math.abs(right);
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function integerSquareRoot(services: Services, value: bigint): bigint {
  if (value < 0n) services.raise("ArgumentError", "Input must be non-negative integer");
  if (value < 2n) return value;
  // Newton's method falls monotonically from any start above the root.
  let root = 1n << BigInt(2 * value.toString(16).length);
  for (;;) {
    const better = (root + value / root) >> 1n;
    if (better >= root) return root;
    root = better;
  }
}

export function checkExponent(services: Services, exponent: Integer): void {
  if (exponent < 0) {
    services.raise("ArgumentError", "Cannot raise an integer to a negative integer power, use floats for that");
  }
}

/** The exact power, or a value too large for any integer type. */
function power(base: Integer, exponent: Integer): Integer {
  if (base === 0 || base === 1) return exponent === 0 ? 1 : base;
  if (base === -1) return BigInt(exponent) % 2n === 0n ? 1 : -1;
  if (exponent > 128) return Infinity;
  if (typeof base === "number") {
    let result = 1;
    for (let count = 0; count < exponent; count++) result *= base;
    if (Number.isSafeInteger(result)) return result;
  }
  return toInteger(BigInt(base) ** BigInt(exponent));
}

function wrappingPower(base: bigint, exponent: bigint, bits: number): bigint {
  let result = 1n;
  let square = base;
  for (let rest = exponent; rest > 0n; rest >>= 1n) {
    if ((rest & 1n) === 1n) result = BigInt.asUintN(bits, result * square);
    square = BigInt.asUintN(bits, square * square);
  }
  return result;
}

/** The sign of `limit - current - step`, computed exactly. */
function stepRoom(current: Integer, limit: Integer, step: Integer): number {
  if (typeof current === "number" && typeof step === "number" && Number.isSafeInteger(current + step)) {
    return limit > current + step ? 1 : limit < current + step ? -1 : 0;
  }
  return Math.sign(Number(BigInt(limit) - BigInt(current) - BigInt(step)));
}

export const integerPrimitives = lazy((): PrimitiveTable => ({
  "int.abs": (site) => {
    const { check } = integerWidth(site);
    return (value: Integer) => (value < 0 ? check(-value) : value);
  },
  "int.pow": (site) => {
    const { check } = integerWidth(site);
    return (base: Integer, exponent: Integer) => {
      checkExponent(site.services, exponent);
      return check(power(base, exponent));
    };
  },
  "int.wrapping_pow": (site) => {
    const { bits, wrap } = integerWidth(site);
    return (base: Integer, exponent: Integer) => {
      checkExponent(site.services, exponent);
      return wrap(wrappingPower(BigInt(base), BigInt(exponent), bits));
    };
  },
  "int.gcd": (site) => {
    const { check } = integerWidth(site);
    return (left: Integer, right: Integer) => check(typeof left === "number" && typeof right === "number"
      ? smallGreatestCommonDivisor(left, right)
      : toInteger(greatestCommonDivisor(BigInt(left), BigInt(right))));
  },
  "int.isqrt": ({ services }) => (value: Integer) =>
    typeof value === "number" && value >= 0 && value < 2 ** 52
      ? Math.floor(Math.sqrt(value))
      : toInteger(integerSquareRoot(services, BigInt(value))),
  "int.chr": ({ services }) => (code: Integer) =>
    code < 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)
      ? services.raise("ArgumentError", `0x${code.toString(16)} out of char range`)
      : code,
  "int.step_room": () => stepRoom,
}));
