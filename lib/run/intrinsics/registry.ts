import type { Primitive } from "../primitive.js";
import { collectionPrimitives } from "../primitives/collections/index.js";
import { jsonPrimitives } from "../primitives/json/index.js";
import { numberPrimitives } from "../primitives/numbers/index.js";
import { textPrimitives } from "../primitives/text/index.js";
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
const PRIMITIVE_TABLES = [numberPrimitives, textPrimitives, collectionPrimitives, jsonPrimitives];

export function findIntrinsic(name: string): Intrinsic | undefined {
  return INTRINSIC_TABLES.find((table) => Object.hasOwn(table, name))?.[name];
}

export function findPrimitive(name: string): Primitive | undefined {
  return PRIMITIVE_TABLES.find((table) => Object.hasOwn(table, name))?.[name];
}
