import { arithmeticIntrinsics } from "./arithmetic.js";
import { arrayIntrinsics } from "./arrays.js";
import { bitIntrinsics } from "./bits.js";
import { divisionIntrinsics } from "./division.js";
import type { Intrinsic } from "./intrinsic.js";
import { conversionIntrinsics } from "./number-conversions.js";
import { objectIntrinsics } from "./objects.js";
import { procIntrinsics } from "./procs.js";

const INTRINSIC_TABLES = [
  arithmeticIntrinsics, divisionIntrinsics, bitIntrinsics, conversionIntrinsics,
  arrayIntrinsics, objectIntrinsics, procIntrinsics,
];

export function findIntrinsic(name: string): Intrinsic | undefined {
  return INTRINSIC_TABLES.find((table) => Object.hasOwn(table, name))?.[name];
}
