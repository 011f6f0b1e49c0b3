// The quoted forms of strings and characters: `inspect`, and with `asciiOnly` `dump`.
import { isPrintable } from "./characters.js";
import { textOfChar } from "./code-points.js";
import { isRawByte } from "./utf8.js";

const NAMED: ReadonlyMap<number, string> = new Map([
  [7, "\\a"], [8, "\\b"], [9, "\\t"], [10, "\\n"], [11, "\\v"], [12, "\\f"], [13, "\\r"], [27, "\\e"], [92, "\\\\"],
]);
const MAY_NEED_ESCAPE = /[^ -~]|["\\]|#(?=\{)/gu;

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

export function unicodeEscape(char: number): string {
  return char > 0xffff ? `\\u{${hex(char, 1)}}` : `\\u${hex(char, 4)}`;
}

function escapeChar(char: number, asciiOnly: boolean): string {
  if (isRawByte(char)) return `\\x${hex(char & 0xff, 2)}`;
  const isShown = isPrintable(char) && (!asciiOnly || char < 0x80);
  return NAMED.get(char) ?? (isShown ? textOfChar(char) : unicodeEscape(char));
}

export function escapeText(text: string, asciiOnly: boolean): string {
  return text.replace(MAY_NEED_ESCAPE, (found) =>
    found === '"' || found === "#" ? `\\${found}` : escapeChar(found.codePointAt(0) as number, asciiOnly));
}

export function inspectText(text: string): string {
  return `"${escapeText(text, false)}"`;
}

export function quoteChar(char: number, asciiOnly: boolean): string {
  if (char === 0) return "'\\0'";
  return char === 39 ? "'\\''" : `'${escapeChar(char, asciiOnly)}'`;
}
