// Crystal counts characters; JavaScript counts UTF-16 units. They agree unless the string holds a surrogate.
import { isRawByte, REPLACEMENT } from "./utf8.js";

// V8 answers this in constant time for a string of one-byte characters.
const SURROGATE = /[\ud800-\udfff]/;

export function isPlain(text: string): boolean {
  return !SURROGATE.test(text);
}

export function unitWidthAt(text: string, unit: number): number {
  return (text.charCodeAt(unit) & 0xfc00) === 0xd800 ? 2 : 1;
}

export function unitWidthBefore(text: string, unit: number): number {
  return unit >= 2 ? unitWidthAt(text, unit - 2) : 1;
}

export function charAtUnit(text: string, unit: number): number {
  const point = text.codePointAt(unit) as number;
  return isRawByte(point) ? REPLACEMENT : point;
}

export function indexOfUnit(text: string, unit: number): number {
  if (isPlain(text)) return unit;
  let index = 0;
  for (let at = 0; at < unit; at += unitWidthAt(text, at)) index++;
  return index;
}

export function sizeOf(text: string): number {
  return indexOfUnit(text, text.length);
}

/** An index past the end gives a unit past the end. */
export function unitOfIndex(text: string, index: number): number {
  if (isPlain(text)) return index;
  let unit = 0;
  let left = index;
  for (; left > 0 && unit < text.length; left--) unit += unitWidthAt(text, unit);
  return unit + left;
}

/** The unit where a search from `offset` starts, or -1. A negative offset counts from the end. */
export function unitOfOffset(text: string, offset: number): number {
  const index = offset < 0 ? offset + sizeOf(text) : offset;
  if (index < 0) return -1;
  const unit = unitOfIndex(text, index);
  return unit > text.length ? -1 : unit;
}

export function charsOf(text: string): number[] {
  const chars: number[] = [];
  for (let unit = 0; unit < text.length; unit += unitWidthAt(text, unit)) chars.push(charAtUnit(text, unit));
  return chars;
}

export function textOfChar(char: number): string {
  return char <= 0xffff ? String.fromCharCode(char) : String.fromCodePoint(char);
}

/** The text of an argument that is a String or a Char. */
export function textOf(piece: string | number): string {
  return typeof piece === "string" ? piece : textOfChar(piece);
}
