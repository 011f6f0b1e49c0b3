import { arithmeticIntrinsics } from "./arithmetic.js";
import { arrayIntrinsics } from "./arrays.js";
import { bitIntrinsics } from "./bits.js";
import { divisionIntrinsics } from "./division.js";
import type { Intrinsic } from "./intrinsic.js";
import { conversionIntrinsics } from "./number-conversions.js";
import { objectIntrinsics } from "./objects.js";
import { procIntrinsics } from "./procs.js";

const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map([
  arithmeticIntrinsics, divisionIntrinsics, bitIntrinsics, conversionIntrinsics,
  arrayIntrinsics, objectIntrinsics, procIntrinsics,
].flatMap(Object.entries<Intrinsic>));

export function findIntrinsic(name: string): Intrinsic | undefined {
  return INTRINSICS.get(name);
}
