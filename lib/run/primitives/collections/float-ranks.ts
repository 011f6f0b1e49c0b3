// The bits of a positive float, read as an integer, grow with the float. That integer is its rank.
import { lazy } from "../../../lazy.js";
import type { PrimitiveTable } from "../../primitive.js";
import type { Integer } from "../../values.js";

function rankOf(magnitude: number, single: boolean): bigint {
  if (single) return BigInt(new Int32Array(Float32Array.of(magnitude).buffer)[0]);
  return new BigInt64Array(Float64Array.of(magnitude).buffer)[0];
}

function floatAt(rank: bigint, single: boolean): number {
  if (single) return new Float32Array(Int32Array.of(Number(rank)).buffer)[0];
  return new Float64Array(BigInt64Array.of(rank).buffer)[0];
}

export const floatRankPrimitives = lazy((): PrimitiveTable => ({
  "range.float_rank": ({ services, args }) => {
    const single = services.types.builtins.numberKindOf(args[0]) === "f32";
    return (value: number): Integer => {
      const rank = rankOf(Math.abs(value), single) * (value < 0 ? -1n : 1n);
      return Number.isSafeInteger(Number(rank)) ? Number(rank) : rank;
    };
  },
  "range.float_at": ({ services, result }) => {
    const single = services.types.builtins.numberKindOf(result) === "f32";
    return (rank: Integer) => (rank < 0 ? -floatAt(-BigInt(rank), single) : floatAt(BigInt(rank), single));
  },
}));
