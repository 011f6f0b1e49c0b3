// Each operation has a form for Int32, and one for any width that stays in doubles while they are exact and otherwise
// hands its operands to `exactly`, which computes with bigints and raises if need be.
import type { Integer } from "../values.js";
import type { Code, Raiser } from "./code.js";

export type Exact = (left: Integer, right: Integer) => Integer;
type Int32 = Code<number>;
type AnyInt = Code<Integer>;

export const add32 = (left: Int32, right: Int32, raiser: Raiser): Int32 => (frame) => {
  const sum = left(frame) + right(frame);
  return (sum | 0) === sum ? sum | 0 : raiser.overflow();
};

export const subtract32 = (left: Int32, right: Int32, raiser: Raiser): Int32 => (frame) => {
  const difference = left(frame) - right(frame);
  return (difference | 0) === difference ? difference | 0 : raiser.overflow();
};

export const multiply32 = (left: Int32, right: Int32, raiser: Raiser): Int32 => (frame) => {
  const product = left(frame) * right(frame);
  return (product | 0) === product ? product | 0 : raiser.overflow();
};

export const wrappingAdd32 = (left: Int32, right: Int32): Int32 => (frame) => (left(frame) + right(frame)) | 0;

export const wrappingSubtract32 = (left: Int32, right: Int32): Int32 => (frame) => (left(frame) - right(frame)) | 0;

export const wrappingMultiply32 = (left: Int32, right: Int32): Int32 => (frame) => Math.imul(left(frame), right(frame));

export const and32 = (left: Int32, right: Int32): Int32 => (frame) => left(frame) & right(frame);

export const or32 = (left: Int32, right: Int32): Int32 => (frame) => left(frame) | right(frame);

export const xor32 = (left: Int32, right: Int32): Int32 => (frame) => left(frame) ^ right(frame);

export const shiftLeft32 = (left: Int32, right: Int32, exactly: Exact): AnyInt => (frame) => {
  const value = left(frame), count = right(frame);
  return count >= 0 && count < 32 ? value << count : exactly(value, count);
};

/** Keeps the low bits of an integer of at most 32 bits. */
export const wrapSigned =
  (value: Int32, spareBits: number): Int32 =>
  (frame) =>
    (value(frame) << spareBits) >> spareBits;

export const wrapUnsigned =
  (value: Int32, spareBits: number): Int32 =>
  (frame) =>
    (value(frame) << spareBits) >>> spareBits;

export const add =
  (left: AnyInt, right: AnyInt, lowest: number, highest: number, exactly: Exact): AnyInt =>
  (frame) => {
    const a = left(frame), b = right(frame);
    if (typeof a === "number" && typeof b === "number") {
      const sum = a + b;
      if (sum >= lowest && sum <= highest) return sum;
    }
    return exactly(a, b);
  };

export const subtract =
  (left: AnyInt, right: AnyInt, lowest: number, highest: number, exactly: Exact): AnyInt =>
  (frame) => {
    const a = left(frame), b = right(frame);
    if (typeof a === "number" && typeof b === "number") {
      const difference = a - b;
      if (difference >= lowest && difference <= highest) return difference;
    }
    return exactly(a, b);
  };

export const multiply =
  (left: AnyInt, right: AnyInt, lowest: number, highest: number, exactly: Exact): AnyInt =>
  (frame) => {
    const a = left(frame), b = right(frame);
    if (typeof a === "number" && typeof b === "number") {
      const product = a * b;
      // Adding zero turns -0 into 0.
      if (product >= lowest && product <= highest) return product + 0;
    }
    return exactly(a, b);
  };

export const floorDivide32 = (left: Int32, right: Int32, exactly: Exact): AnyInt => (frame) => {
  const a = left(frame), b = right(frame);
  if (b <= 0) return exactly(a, b);
  return a >= 0 ? (a / b) | 0 : ~(~a / b);
};

export const modulo32 = (left: Int32, right: Int32, exactly: Exact): AnyInt => (frame) => {
  const a = left(frame), b = right(frame);
  if (b <= 0) return exactly(a, b);
  return a >= 0 ? a % b : b - 1 - (~a % b);
};

// The quotient of two safe integers never rounds up to the next integer, so its floor is exact.

export const floorDivide = (left: AnyInt, right: AnyInt, exactly: Exact): AnyInt => (frame) => {
  const a = left(frame), b = right(frame);
  return typeof a === "number" && typeof b === "number" && b > 0 ? Math.floor(a / b) : exactly(a, b);
};

export const modulo = (left: AnyInt, right: AnyInt, exactly: Exact, highest: number): AnyInt => (frame) => {
  const a = left(frame), b = right(frame);
  const isSafe = typeof a === "number" && typeof b === "number" && b > 0 && (a >= 0 || b - a <= highest);
  return isSafe ? a - Math.floor(a / b) * b : exactly(a, b);
};

export const multiplyAddModulo = (
  left: AnyInt,
  right: AnyInt,
  addend: AnyInt,
  modulus: AnyInt,
  exactly: (a: Integer, b: Integer, c: Integer, m: Integer) => Integer,
): AnyInt => (frame) => {
  const a = left(frame), b = right(frame), c = addend(frame), m = modulus(frame);
  if (typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof m === "number") {
    const rounded = a * b + c;
    if (a >= 0 && b >= 0 && c >= 0 && rounded < 9e18 && m > 0 && m < 1e15) {
      const quotient = Math.floor(rounded / m);
      // The estimate is off by a few thousand at most, and the low 32 bits, which are exact, correct it.
      const estimate = rounded - quotient * m;
      const remainder = estimate + ((Math.imul(a, b) + (c | 0) - Math.imul(quotient, m) - (estimate | 0)) | 0);
      return remainder - Math.floor(remainder / m) * m;
    }
  }
  return exactly(a, b, c, m);
};

export const shiftRight32 = (left: Int32, right: Int32, exactly: Exact): AnyInt => (frame) => {
  const value = left(frame), count = right(frame);
  return count >= 0 && count < 32 ? value >> count : exactly(value, count);
};

/** For what has no node of its own. */
export const compute =
  (left: AnyInt, right: AnyInt, operation: Exact): AnyInt =>
  (frame) =>
    operation(left(frame), right(frame));

export const checkRange = (value: AnyInt, lowest: Integer, highest: Integer, raiser: Raiser): AnyInt => (frame) => {
  const checked = value(frame);
  return checked >= lowest && checked <= highest ? checked : raiser.overflow();
};

// JavaScript compares numbers with bigints exactly, so these serve every number type.

export const less = (left: AnyInt, right: AnyInt): Code<boolean> => (frame) => left(frame) < right(frame);

export const lessOrEqual = (left: AnyInt, right: AnyInt): Code<boolean> => (frame) => left(frame) <= right(frame);

export const greater = (left: AnyInt, right: AnyInt): Code<boolean> => (frame) => left(frame) > right(frame);

export const greaterOrEqual = (left: AnyInt, right: AnyInt): Code<boolean> => (frame) => left(frame) >= right(frame);

export const equal = (left: AnyInt, right: AnyInt): Code<boolean> => (frame) => left(frame) === right(frame);

export const unequal = (left: AnyInt, right: AnyInt): Code<boolean> => (frame) => left(frame) !== right(frame);
