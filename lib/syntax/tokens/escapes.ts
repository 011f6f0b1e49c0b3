import { fail } from "../../diagnostics/diagnostic.js";
import type { Source } from "../source.js";
import { matchEnd } from "./lexer.js";

export interface Escape { readonly value: string; readonly end: number }

const NAMED = new Map([
  ["a", "\x07"],
  ["b", "\b"],
  ["e", "\x1b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["v", "\v"],
]);
const OCTAL = /[0-7]{1,4}/y;
const HEX_BYTE = /x[\da-fA-F]{2}/y;
const UNICODE = /u(?:[\da-fA-F]{4}|\{[\da-fA-F]{1,6}(?: +[\da-fA-F]{1,6})*\})/y;
const RAW_BYTE = 0xdc00;

/** Reads the escape whose backslash is at `start`. */
export function readEscape(source: Source, start: number): Escape {
  const { text } = source;
  const letter = text[start + 1] ?? "";
  const invalid = (message: string, end = start + 2): never => fail("invalid-literal", message, { source, start, end });
  if (letter === "x") {
    const end = matchEnd(HEX_BYTE, text, start + 1);
    return end < 0 ? invalid("invalid hex escape") : { value: byte(parseInt(text.slice(start + 2, end), 16)), end };
  }
  if (letter === "u") {
    const end = matchEnd(UNICODE, text, start + 1);
    if (end < 0) invalid("expected hexadecimal character in unicode escape");
    const codePoints = text
      .slice(start + 2, end)
      .replace(/[{}]/g, "")
      .split(/ +/)
      .map((digits) => parseInt(digits, 16));
    if (codePoints.some((code) => code > 0x10ffff)) invalid("invalid unicode codepoint (too large)", end);
    if (codePoints.some((code) => code >= 0xd800 && code <= 0xdfff)) {
      invalid("invalid unicode codepoint (surrogate half)", end);
    }
    return { value: codePoints.map((code) => String.fromCodePoint(code)).join(""), end };
  }
  const octalEnd = matchEnd(OCTAL, text, start + 1);
  if (octalEnd < 0) return { value: NAMED.get(letter) ?? letter, end: start + 2 };
  const octal = parseInt(text.slice(start + 1, octalEnd), 8);
  return octal > 255 ? invalid("octal value too big", octalEnd) : { value: byte(octal), end: octalEnd };
}

function byte(value: number): string {
  return String.fromCharCode(value < 0x80 ? value : RAW_BYTE + value);
}

const TAIL = "[\\udc80-\\udcbf]";
const ESCAPED_CHARACTER = new RegExp(
  `(?<![\\ud800-\\udbff])(?:[\\udcc2-\\udcdf]|\\udce0[\\udca0-\\udcbf]|\\udced[\\udc80-\\udc9f]`
    + `|[\\udce1-\\udcec\\udcee\\udcef]${TAIL}`
    + `|(?:\\udcf0[\\udc90-\\udcbf]|\\udcf4[\\udc80-\\udc8f]|[\\udcf1-\\udcf3]${TAIL})${TAIL})${TAIL}`,
  "g",
);

/** Escaped bytes that are valid UTF-8 together, such as `\xC3\xA9`, become their character. */
export function joinBytes(text: string): string {
  if (!/[\udc80-\udcff]/.test(text)) return text;
  return text.replace(ESCAPED_CHARACTER, (bytes) =>
    decodeURIComponent(Array.from(bytes, (unit) => `%${(unit.charCodeAt(0) - RAW_BYTE).toString(16)}`).join("")));
}
