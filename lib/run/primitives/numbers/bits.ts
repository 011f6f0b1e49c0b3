import type { Primitive, PrimitiveTable } from "../../primitive.js";
import type { Integer } from "../../values.js";
import { integerWidth } from "./widths.js";

export function bitLength(value: Integer): number {
  if (typeof value === "number" && (value | 0) === value) return 32 - Math.clz32(value < 0 ? ~value : value);
  const magnitude = value < 0 ? ~BigInt(value) : BigInt(value);
  return magnitude === 0n ? 0 : magnitude.toString(2).length;
}

/** For a value that is not negative. */
export function countOnes(value: Integer): number {
  if (typeof value === "bigint" || value > 0xffffffff) return value.toString(2).replaceAll("0", "").length;
  let count = 0;
  for (let rest = value | 0; rest !== 0; rest &= (rest - 1) | 0) count++;
  return count;
}

/** For a value that is not zero. */
export function countTrailingZeros(value: Integer): number {
  if (typeof value === "number" && (value | 0) !== 0) return 31 - Math.clz32(value & -value);
  const exact = BigInt(value);
  return bitLength(exact & -exact) - 1;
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

export const bitPrimitives: PrimitiveTable = {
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
};
