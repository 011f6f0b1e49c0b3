import type { PrimitiveTable } from "../../primitive.js";
import { characterPrimitives } from "./characters.js";
import { encodingPrimitives } from "./encodings.js";
import { escapePrimitives } from "./escapes.js";
import { processPrimitives } from "./io/process.js";
import { streamPrimitives } from "./io/streams.js";
import { accessPrimitives } from "./string/access.js";
import { bytePrimitives } from "./string/bytes.js";
import { casingPrimitives } from "./string/casing.js";
import { characterSetPrimitives } from "./string/character-sets.js";
import { parsingPrimitives } from "./string/parsing.js";
import { searchPrimitives } from "./string/search.js";

export const textPrimitives: PrimitiveTable = {
  ...accessPrimitives,
  ...bytePrimitives,
  ...casingPrimitives,
  ...characterPrimitives,
  ...characterSetPrimitives,
  ...encodingPrimitives,
  ...escapePrimitives,
  ...parsingPrimitives,
  ...processPrimitives,
  ...searchPrimitives,
  ...streamPrimitives,
};
