import { lazy } from "../../../lazy.js";
import { escapeText, inspectText, quoteChar, unicodeEscape } from "../../../text/escapes.js";
import type { PrimitiveTable } from "../../primitive.js";
import { pure } from "./adapters.js";

export const escapePrimitives = lazy((): PrimitiveTable => ({
  "string.inspect": pure(inspectText),
  "string.escape": pure(escapeText),
  "char.inspect": pure((char: number) => quoteChar(char, false)),
  "char.dump": pure((char: number) => quoteChar(char, true)),
  "char.unicode_escape": pure(unicodeEscape),
}));
