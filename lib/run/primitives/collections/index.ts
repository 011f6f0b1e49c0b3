import type { PrimitiveTable } from "../../primitive.js";
import { arrayPrimitives } from "./arrays.js";
import { bytePrimitives } from "./bytes.js";
import { floatRankPrimitives } from "./float-ranks.js";
import { sortingPrimitives } from "./sorting.js";
import { tablePrimitives } from "./tables.js";

export const collectionPrimitives: PrimitiveTable = {
  ...arrayPrimitives,
  ...bytePrimitives,
  ...floatRankPrimitives,
  ...sortingPrimitives,
  ...tablePrimitives,
};
