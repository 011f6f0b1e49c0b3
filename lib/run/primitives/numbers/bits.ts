import { lazy } from "../../../lazy.js";
import type { Primitive, PrimitiveTable } from "../../primitive.js";
import type { Integer } from "../../values.js";
import { integerWidth } from "./widths.js";

const WORD = 2 ** 32;

export function bitLength(value: Integer): number {
  if (typeof value === "number") {
    const magnitude = value < 0 ? -value - 1 : value;
    return magnitude < WORD ? 32 - Math.clz32(magnitude) : 64 - Math.clz32(magnitude / WORD);
  }
  const digits = (value < 0n ? ~value : value).toString(16);
  return 4 * (digits.length - 1) + bitLength(parseInt(digits[0], 16));
}

function countOnesInWord(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** For a value that is not negative. */
export function countOnes(value: Integer): number {
  if (typeof value === "number") return countOnesInWord(value | 0) + countOnesInWord((value / WORD) | 0);
  let count = 0;
  for (let rest = value; rest > 0n; rest >>= 32n) count += countOnesInWord(Number(rest & 0xffffffffn));
  return count;
}

/** For a value that is not zero. */
export function countTrailingZeros(value: Integer): number {
  if (typeof value === "bigint") return bitLength(value & -value) - 1;
  return (value | 0) === 0 ? 32 + countTrailingZeros(value / WORD) : 31 - Math.clz32(value & -value);
}

/** Reverses the order of the groups of `size` bits. */
function reversal(size: bigint): Primitive {
  return (site) => {
    const { bits, wrap } = integerWidth(site);
    const mask = (1n << size) - 1n;
    return (value: Integer) => {
      let reversed = 0n;
      for (let shift = 0n; shift < bits; shift += size)
        reversed = (reversed << size) | ((BigInt(value) >> shift) & mask);
      return wrap(reversed);
    };
  };
}

function rotation(direction: 1 | -1): Primitive {
  return (site) => {
    const { bits, wrap } = integerWidth(site);
    const isSigned = wrap(-1n) === -1;
    return (value: Integer, count: Integer) => {
      const shift = (direction * (typeof count === "number" ? count : Number(count % 128n))) & (bits - 1);
      if (bits === 32 && typeof value === "number") {
        const rotated = (value << shift) | (value >>> (32 - shift));
        return isSigned ? rotated : rotated >>> 0;
      }
      const pattern = BigInt.asUintN(bits, BigInt(value));
      return wrap((pattern << BigInt(shift)) | (pattern >> BigInt(bits - shift)));
    };
  };
}

export const bitPrimitives = lazy((): PrimitiveTable => ({
  "int.bit_length": () => bitLength,
  "int.popcount": (site) => {
    const { bits } = integerWidth(site);
    return (value: Integer) => (value < 0 ? bits - countOnes(~BigInt(value)) : countOnes(value));
  },
  "int.leading_zeros_count": (site) => {
    const { bits } = integerWidth(site);
    return (value: Integer) => (value < 0 ? 0 : bits - bitLength(value));
  },
  "int.trailing_zeros_count": (site) => {
    const { bits } = integerWidth(site);
    return (value: Integer) => (value === 0 ? bits : countTrailingZeros(value));
  },
  "int.bit_reverse": reversal(1n),
  "int.byte_swap": reversal(8n),
  "int.rotate_left": rotation(1),
  "int.rotate_right": rotation(-1),
}));
