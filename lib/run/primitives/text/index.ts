import type { PrimitiveTable } from "../../primitive.js";
import { characterPrimitives } from "./characters.js";
import { digestPrimitives } from "./digests/index.js";
import { encodingPrimitives } from "./encodings.js";
import { escapePrimitives } from "./escapes.js";
import { formatPrimitives } from "./format/formatter.js";
import { byteFormatPrimitives } from "./io/byte-format.js";
import { filePrimitives } from "./io/files.js";
import { processPrimitives } from "./io/process.js";
import { streamPrimitives } from "./io/streams.js";
import { regexPrimitives } from "./regexes.js";
import { accessPrimitives } from "./string/access.js";
import { bytePrimitives } from "./string/bytes.js";
import { casingPrimitives } from "./string/casing.js";
import { characterSetPrimitives } from "./string/character-sets.js";
import { parsingPrimitives } from "./string/parsing.js";
import { searchPrimitives } from "./string/search.js";

export const textPrimitives: PrimitiveTable = {
  ...accessPrimitives,
  ...byteFormatPrimitives,
  ...bytePrimitives,
  ...casingPrimitives,
  ...characterPrimitives,
  ...characterSetPrimitives,
  ...digestPrimitives,
  ...encodingPrimitives,
  ...escapePrimitives,
  ...filePrimitives,
  ...formatPrimitives,
  ...parsingPrimitives,
  ...processPrimitives,
  ...regexPrimitives,
  ...searchPrimitives,
  ...streamPrimitives,
};
