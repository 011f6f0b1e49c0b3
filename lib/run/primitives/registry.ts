import type { Primitive, PrimitiveTable } from "../primitive.js";
import { arrayPrimitives } from "./collections/arrays.js";
import { bytePrimitives } from "./collections/bytes.js";
import { floatRankPrimitives } from "./collections/float-ranks.js";
import { sortingPrimitives } from "./collections/sorting.js";
import { tablePrimitives } from "./collections/tables.js";
import { jsonPrimitives } from "./json/index.js";
import { bigPrimitives } from "./numbers/big.js";
import { bitPrimitives } from "./numbers/bits.js";
import { floatPrimitives } from "./numbers/float.js";
import { hashPrimitives } from "./numbers/hashing.js";
import { integerPrimitives } from "./numbers/integer.js";
import { mathPrimitives } from "./numbers/math.js";
import { numberTextPrimitives } from "./numbers/number-text.js";
import { objectPrimitives } from "./numbers/object.js";
import { randomPrimitives } from "./numbers/random.js";
import { timePrimitives } from "./numbers/time/index.js";
import { characterPrimitives } from "./text/characters.js";
import { digestPrimitives } from "./text/digests/index.js";
import { encodingPrimitives } from "./text/encodings.js";
import { escapePrimitives } from "./text/escapes.js";
import { formatPrimitives } from "./text/format/formatter.js";
import { byteFormatPrimitives } from "./text/io/byte-format.js";
import { filePrimitives } from "./text/io/files.js";
import { processPrimitives } from "./text/io/process.js";
import { streamPrimitives } from "./text/io/streams.js";
import { regexPrimitives } from "./text/regexes.js";
import { accessPrimitives } from "./text/string/access.js";
import { stringBytePrimitives } from "./text/string/bytes.js";
import { casingPrimitives } from "./text/string/casing.js";
import { characterSetPrimitives } from "./text/string/character-sets.js";
import { parsingPrimitives } from "./text/string/parsing.js";
import { searchPrimitives } from "./text/string/search.js";

/** By the part of a name before its dot, the commonest first. A table is made only when it is searched. */
const TABLES = new Map<string, readonly (() => PrimitiveTable)[]>([
  ["array", [arrayPrimitives, sortingPrimitives]],
  ["big", [bigPrimitives]],
  ["bytes", [bytePrimitives]],
  ["char", [characterPrimitives, escapePrimitives, stringBytePrimitives, characterSetPrimitives]],
  ["class", [objectPrimitives]],
  ["digest", [digestPrimitives]],
  ["enum", [objectPrimitives]],
  ["env", [processPrimitives]],
  ["errno", [filePrimitives]],
  ["files", [filePrimitives]],
  ["float", [floatPrimitives]],
  ["format", [formatPrimitives]],
  ["hash", [hashPrimitives]],
  ["hasher", [hashPrimitives]],
  ["int", [numberTextPrimitives, integerPrimitives, bitPrimitives]],
  ["io", [streamPrimitives]],
  ["json", [jsonPrimitives]],
  ["match", [regexPrimitives]],
  ["math", [mathPrimitives]],
  ["number", [numberTextPrimitives, byteFormatPrimitives]],
  ["object", [objectPrimitives]],
  ["process", [processPrimitives]],
  ["random", [randomPrimitives]],
  ["range", [floatRankPrimitives]],
  ["regex", [regexPrimitives]],
  ["stream", [streamPrimitives]],
  ["string", [
    accessPrimitives, searchPrimitives, casingPrimitives, stringBytePrimitives,
    escapePrimitives, parsingPrimitives, characterSetPrimitives, encodingPrimitives,
  ]],
  ["symbol", [objectPrimitives]],
  ["table", [tablePrimitives]],
  ["time", [timePrimitives]],
  ["visits", [objectPrimitives]],
  ["zone", [timePrimitives]],
]);

export function findPrimitive(name: string): Primitive | undefined {
  return TABLES.get(name.split(".")[0])?.find((table) => Object.hasOwn(table(), name))?.()[name];
}
