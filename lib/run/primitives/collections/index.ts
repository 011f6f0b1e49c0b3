import type { PrimitiveTable } from "../../primitive.js";

export const collectionPrimitives: PrimitiveTable = {};
