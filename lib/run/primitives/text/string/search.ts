// Finding, replacing and splitting by literal text.
import { lazy } from "../../../../lazy.js";
import { isWhitespace } from "../../../../text/characters.js";
import { textOf, unitWidthBefore } from "../../../../text/code-points.js";
import type { PrimitiveTable } from "../../../primitive.js";
import type { Integer } from "../../../values.js";
import { listing, pure } from "../adapters.js";
import { measuring } from "./ruler.js";

type Piece = string | number;

const indexOf = measuring((ruler) => (text: string, wanted: Piece, offset: Integer) => {
  const from = ruler.unitOfOffset(text, Number(offset));
  const unit = from < 0 ? -1 : text.indexOf(textOf(wanted), from);
  return unit < 0 ? null : ruler.indexOfUnit(text, unit);
});

const lastIndexOf = measuring((ruler) => (text: string, wanted: Piece, offset: Integer) => {
  const from = ruler.unitOfOffset(text, Number(offset));
  if (from < 0 && offset < 0) return null;
  const unit = text.lastIndexOf(textOf(wanted), from < 0 ? text.length : from);
  return unit < 0 ? null : ruler.indexOfUnit(text, unit);
});

/** A `limit` of 0 means none. */
function splitWords(text: string, limit: number): string[] {
  if (limit === 1) return [text];
  const words: string[] = [];
  let unit = 0;
  for (;;) {
    while (unit < text.length && isWhitespace(text.charCodeAt(unit))) unit++;
    if (unit === text.length) return words;
    const start = unit;
    if (words.length + 1 === limit) unit = text.length;
    while (unit < text.length && !isWhitespace(text.charCodeAt(unit))) unit++;
    words.push(text.slice(start, unit));
  }
}

function splitAt(text: string, by: Piece, limit: number, removeEmpty: boolean): string[] {
  const separator = textOf(by);
  let parts = separator === "" && text !== "" ? Array.from(text) : text === "" ? [""] : text.split(separator);
  if (limit > 0 && parts.length > limit) parts = [...parts.slice(0, limit - 1), parts.slice(limit - 1).join(separator)];
  return removeEmpty ? parts.filter((part) => part !== "") : parts;
}

function linesOf(text: string, shouldChomp: boolean): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    const newline = text.indexOf("\n", start);
    const next = newline < 0 ? text.length : newline + 1;
    const ending = !shouldChomp || newline < 0 ? 0 : text[newline - 1] === "\r" ? 2 : 1;
    lines.push(text.slice(start, next - ending));
    start = next;
  }
  return lines;
}

function replaceAll(text: string, wanted: Piece, replacement: string): string {
  const target = textOf(wanted);
  return (target === "" ? ["", ...text, ""] : text.split(target)).join(replacement);
}

function replaceFirst(text: string, wanted: Piece, replacement: string): string {
  const target = textOf(wanted);
  const unit = text.indexOf(target);
  return unit < 0 ? text : text.slice(0, unit) + replacement + text.slice(unit + target.length);
}

function stripStart(text: string): string {
  let start = 0;
  while (start < text.length && isWhitespace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

function chomp(text: string): string {
  if (text.endsWith("\r\n")) return text.slice(0, -2);
  return text.endsWith("\n") || text.endsWith("\r") ? text.slice(0, -1) : text;
}

export const searchPrimitives = lazy((): PrimitiveTable => ({
  "string.includes": pure((text: string, wanted: Piece) => text.includes(textOf(wanted))),
  "string.starts_with": pure((text: string, wanted: Piece) => text.startsWith(textOf(wanted))),
  "string.ends_with": pure((text: string, wanted: Piece) => text.endsWith(textOf(wanted))),
  "string.index": indexOf,
  "string.rindex": lastIndexOf,
  "string.split_words": listing(splitWords),
  "string.split": listing(splitAt),
  "string.lines": listing(linesOf),
  "string.replace_all": pure(replaceAll),
  "string.replace_first": pure(replaceFirst),
  "string.strip": pure((text: string) => stripEnd(stripStart(text))),
  "string.lstrip": pure(stripStart),
  "string.rstrip": pure(stripEnd),
  "string.chomp": pure(chomp),
  "string.unit_width_before": pure(unitWidthBefore),
  "string.without_prefix": pure((text: string, piece: Piece) => {
    const prefix = textOf(piece);
    return text.startsWith(prefix) ? text.slice(prefix.length) : null;
  }),
  "string.without_suffix": pure((text: string, piece: Piece) => {
    const suffix = textOf(piece);
    return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : null;
  }),
}));
