import type { PrimitiveTable } from "../../primitive.js";
import { bigPrimitives } from "./big.js";
import { bitPrimitives } from "./bits.js";
import { floatPrimitives } from "./float.js";
import { hashPrimitives } from "./hashing.js";
import { integerPrimitives } from "./integer.js";
import { mathPrimitives } from "./math.js";
import { numberTextPrimitives } from "./number-text.js";
import { objectPrimitives } from "./object.js";
import { randomPrimitives } from "./random.js";
import { timePrimitives } from "./time/index.js";

export const numberPrimitives: PrimitiveTable = {
  ...objectPrimitives,
  ...hashPrimitives,
  ...integerPrimitives,
  ...bitPrimitives,
  ...floatPrimitives,
  ...mathPrimitives,
  ...numberTextPrimitives,
  ...bigPrimitives,
  ...randomPrimitives,
  ...timePrimitives,
};
