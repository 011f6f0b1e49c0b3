// BigInt keeps a JavaScript bigint in its one field; these primitives work on that field.
import { lazy } from "../../../lazy.js";
import { layOutFloat } from "../../../text/float-text.js";
import type { Primitive, PrimitiveTable, Services } from "../../primitive.js";
import { toInteger } from "../../representation/tags.js";
import type { Integer } from "../../values.js";
import { bitLength, countOnes, countTrailingZeros } from "./bits.js";
import { compose, decompose } from "./float-bits.js";
import { mixNumber } from "./hashing.js";
import { checkExponent, greatestCommonDivisor, integerSquareRoot } from "./integer.js";
import { BASE_62_DIGITS, digitsOf, inBase } from "./number-text.js";
import { integerWidth } from "./widths.js";

/** The engine's own limit. */
const MOST_BITS = 2 ** 30;

function tooLarge(services: Services): never {
  return services.raise("OverflowError", `Arithmetic overflow: a BigInt holds at most ${MOST_BITS} bits`);
}

/** For operations whose result can outgrow the engine's limit, which it reports as a RangeError. */
function growing(compute: (left: bigint, right: bigint) => bigint): Primitive {
  return ({ services }) => (left: bigint, right: bigint) => {
    try {
      return compute(left, right);
    } catch (error) {
      if (error instanceof RangeError && /BigInt/.test(error.message)) tooLarge(services);
      throw error;
    }
  };
}

function dividing(compute: (left: bigint, right: bigint) => bigint): Primitive {
  return ({ services }) => (left: bigint, right: bigint) =>
    right === 0n ? services.raise("DivisionByZeroError", "Division by 0") : compute(left, right);
}

function flooredQuotient(left: bigint, right: bigint): bigint {
  return left < 0n !== right < 0n && left % right !== 0n ? left / right - 1n : left / right;
}

function flooredRemainder(left: bigint, right: bigint): bigint {
  const rest = left % right;
  return rest !== 0n && rest < 0n !== right < 0n ? rest + right : rest;
}

function parse(services: Services, text: string, base: number): bigint {
  const [, sign, digits] = /^([+-]?)(.*)$/s.exec(text.replace(/[_\s]/g, "")) ?? [];
  if (base === 10 && /^\d+$/.test(digits)) return BigInt(sign + digits);
  const values = Array.from(base <= 36 ? digits.toLowerCase() : digits, (digit) => BASE_62_DIGITS.indexOf(digit));
  if (values.length === 0 || values.some((value) => value < 0 || value >= base)) {
    services.raise("ArgumentError", `Invalid BigInt: ${text}`);
  }
  return values.reduce((total, value) => total * BigInt(base) + BigInt(value), 0n) * (sign === "-" ? -1n : 1n);
}

/** Rounds toward zero, as Crystal's big numbers do. */
function ratioToFloat(numerator: bigint, denominator: bigint): number {
  if (numerator < 0n) return -ratioToFloat(-numerator, denominator);
  const shift = 54 + bitLength(denominator) - bitLength(numerator);
  const quotient = shift < 0 ? numerator / (denominator << BigInt(-shift)) : (numerator << BigInt(shift)) / denominator;
  const excess = Math.max(bitLength(quotient) - 53, 0);
  return compose({ significand: quotient >> BigInt(excess), exponent: excess - shift });
}

/** `value * 10 ** exponent`, laid out as a float is. */
function decimalText(value: bigint, exponent: number): string {
  if (value === 0n) return "0.0";
  if (value < 0n) return `-${decimalText(-value, exponent)}`;
  const digits = value.toString();
  const power = exponent + digits.length - 1;
  let length = digits.length;
  while (digits[length - 1] === "0") length--;
  return layOutFloat(`${digits.slice(0, length)}e${power < 0 ? "" : "+"}${power}`);
}

export const bigPrimitives = lazy((): PrimitiveTable => ({
  "big.from": () => (value: Integer) => BigInt(typeof value === "number" ? Math.trunc(value) : value),
  "big.parse":
    ({ services }) =>
    (text: string, base: number) =>
      parse(services, text, base),
  "big.narrow": (site) => {
    const { check } = integerWidth(site);
    return (value: bigint) => check(toInteger(value));
  },
  "big.low_bits": () => (value: bigint) => toInteger(BigInt.asIntN(128, value)),
  "big.ratio_to_float": () => ratioToFloat,
  "big.binary_exponent": () => (value: number) => decompose(value).exponent,
  "big.significand": () => (value: number) => decompose(value).significand,
  "big.compare": () => (left: bigint, right: Integer) => (left < right ? -1 : left > right ? 1 : 0),
  "big.add": growing((left, right) => left + right),
  "big.subtract": growing((left, right) => left - right),
  "big.multiply": growing((left, right) => left * right),
  "big.shift_left": growing((left, right) => left << right),
  "big.shift_right": growing((left, right) => left >> right),
  "big.power":
    ({ services }) =>
    (base: bigint, exponent: bigint) => {
      checkExponent(services, exponent);
      if (base >= -1n && base <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent & 1n));
      return bitLength(base) * Number(exponent) >= MOST_BITS ? tooLarge(services) : base ** exponent;
    },
  "big.quotient": dividing(flooredQuotient),
  "big.modulo": dividing(flooredRemainder),
  "big.truncated_quotient": dividing((left, right) => left / right),
  "big.remainder": dividing((left, right) => left % right),
  "big.and": () => (left: bigint, right: bigint) => left & right,
  "big.or": () => (left: bigint, right: bigint) => left | right,
  "big.xor": () => (left: bigint, right: bigint) => left ^ right,
  "big.gcd": () => greatestCommonDivisor,
  "big.isqrt":
    ({ services }) =>
    (value: bigint) =>
      integerSquareRoot(services, value),
  "big.bit_length": () => bitLength,
  "big.popcount": () => countOnes,
  "big.trailing_zeros_count": () => countTrailingZeros,
  "big.hash": () => (hasher: number, value: bigint) => mixNumber(hasher, toInteger(value)),
  "big.in_base":
    ({ services }) =>
    (value: bigint, base: number, precision: number, upcase: boolean) =>
      inBase(services, value, base, precision, upcase),
  "big.digits":
    ({ services, result }) =>
    (value: bigint, base: number) =>
      services.array(result, digitsOf(services, value, base)),
  "big.decimal_text": () => decimalText,
}));
