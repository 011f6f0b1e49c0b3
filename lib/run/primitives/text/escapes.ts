// The quoted forms of strings and characters: `inspect` and `dump`.
import type { PrimitiveTable } from "../../primitive.js";
import { isPrintable } from "./characters.js";
import { textOfChar } from "../../../text/code-points.js";
import { pure } from "./adapters.js";
import { isRawByte } from "../../../text/utf8.js";

const NAMED: ReadonlyMap<number, string> = new Map([
  [7, "\\a"], [8, "\\b"], [9, "\\t"], [10, "\\n"], [11, "\\v"], [12, "\\f"], [13, "\\r"], [27, "\\e"], [92, "\\\\"],
]);
const MAY_NEED_ESCAPE = /[^ -~]|["\\]|#(?=\{)/gu;

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

function unicodeEscape(char: number): string {
  return char > 0xffff ? `\\u{${hex(char, 1)}}` : `\\u${hex(char, 4)}`;
}

function escapeChar(char: number, asciiOnly: boolean): string {
  if (isRawByte(char)) return `\\x${hex(char & 0xff, 2)}`;
  const isShown = isPrintable(char) && (!asciiOnly || char < 0x80);
  return NAMED.get(char) ?? (isShown ? textOfChar(char) : unicodeEscape(char));
}

function escapeText(text: string, asciiOnly: boolean): string {
  return text.replace(MAY_NEED_ESCAPE, (found) =>
    found === '"' || found === "#" ? `\\${found}` : escapeChar(found.codePointAt(0) as number, asciiOnly));
}

export function inspectText(text: string): string {
  return `"${escapeText(text, false)}"`;
}

function quoteChar(char: number, asciiOnly: boolean): string {
  if (char === 0) return "'\\0'";
  return char === 39 ? "'\\''" : `'${escapeChar(char, asciiOnly)}'`;
}

export const escapePrimitives: PrimitiveTable = {
  "string.inspect": pure(inspectText),
  "string.escape": pure(escapeText),
  "char.inspect": pure((char: number) => quoteChar(char, false)),
  "char.dump": pure((char: number) => quoteChar(char, true)),
  "char.unicode_escape": pure(unicodeEscape),
};
