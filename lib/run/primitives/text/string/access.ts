// Size, order, joining, and access by character index.
import { lazy } from "../../../../lazy.js";
import { charAtUnit, charsOf, textOf, textOfChar, unitOfIndex, unitWidthAt } from "../../../../text/code-points.js";
import { encode } from "../../../../text/utf8.js";
import type { PrimitiveTable, Services } from "../../../primitive.js";
import type { Integer } from "../../../values.js";
import { listing, pure } from "../adapters.js";
import { measuring, type Ruler } from "./ruler.js";

/** V8 holds no longer string. */
const LONGEST_STRING = 2 ** 29 - 24;

function compareBytes(left: Uint8Array, right: Uint8Array): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) if (left[at] !== right[at]) return left[at] < right[at] ? -1 : 1;
  return Math.sign(left.length - right.length);
}

/** By bytes. UTF-16 order is the same up to the first surrogate. */
export function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let unit = 0; unit < shared; unit++) {
    const ours = left.charCodeAt(unit);
    const theirs = right.charCodeAt(unit);
    if (ours === theirs) continue;
    if (ours >= 0xd800 || theirs >= 0xd800) return compareBytes(encode(left), encode(right));
    return ours < theirs ? -1 : 1;
  }
  return left.length === right.length ? 0 : left.length < right.length ? -1 : 1;
}

/** -1 when there is no such character. */
function charAt(ruler: Ruler, text: string, index: number): number {
  const unit = ruler.unitOfOffset(text, index);
  return unit < 0 || unit === text.length ? -1 : charAtUnit(text, unit);
}

function substring(ruler: Ruler, services: Services, text: string, start: number, count: number): string | null {
  if (count < 0) services.raise("ArgumentError", `Negative count: ${count}`);
  const from = ruler.unitOfOffset(text, start);
  if (from < 0) return null;
  if (ruler.isPlain(text)) return text.slice(from, from + count);
  const longest = text.slice(from, from + 2 * count);
  return longest.slice(0, unitOfIndex(longest, count));
}

function repeat(services: Services, text: string, times: number): string {
  if (times < 0) services.raise("ArgumentError", "Negative argument");
  if (text.length * times > LONGEST_STRING) services.raise("ArgumentError", "String too big");
  return text.repeat(times);
}

function splice(text: string, start: number, count: number, replacement: string | number): string {
  return text.slice(0, unitOfIndex(text, start)) + textOf(replacement) + text.slice(unitOfIndex(text, start + count));
}

function graphemesOf(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/** Combining marks stay after their letters. */
function reverse(text: string): string {
  return (/[\u0300-\uffff]/.test(text) ? graphemesOf(text) : text.split("")).reverse().join("");
}

export const accessPrimitives = lazy((): PrimitiveTable => ({
  "string.size": measuring((ruler) => (text: string) => ruler.indexOfUnit(text, text.length)),
  "string.empty": pure((text: string) => text.length === 0),
  "string.compare": pure(compareText),
  "string.concat": pure((left: string, right: string) => left + right),
  "string.concat_char": pure((text: string, char: number) => text + textOfChar(char)),
  "string.repeat": ({ services }) => (text: string, times: Integer) => repeat(services, text, Number(times)),
  "string.reverse": pure(reverse),
  "string.splice": pure(splice),
  "string.chars": listing(charsOf),
  "string.graphemes": listing(graphemesOf),
  "string.unit_count": pure((text: string) => text.length),
  "string.unit_at": pure((text: string, unit: number) => text.charCodeAt(unit)),
  "string.unit_width": pure(unitWidthAt),
  "string.unit_slice": pure((text: string, from: number, to: number) => text.slice(from, to)),
  "string.char_at_unit": pure(charAtUnit),
  "string.unit_of_offset": measuring((ruler) => (text: string, offset: Integer) =>
    ruler.unitOfOffset(text, Number(offset))),
  "string.index_of_unit": measuring((ruler) => (text: string, unit: number) => ruler.indexOfUnit(text, unit)),
  "string.find_char": measuring((ruler) => (text: string, index: Integer) => charAt(ruler, text, Number(index))),
  "string.char_at": measuring((ruler, { services }) => (text: string, index: Integer) => {
    const char = charAt(ruler, text, Number(index));
    return char >= 0 ? char : services.raise("IndexError", "Index out of bounds");
  }),
  "string.find_substring": measuring((ruler, { services }) => (text: string, start: Integer, count: Integer) =>
    substring(ruler, services, text, Number(start), Number(count))),
  "string.substring": measuring((ruler, { services }) => (text: string, start: Integer, count: Integer) =>
    substring(ruler, services, text, Number(start), Number(count))
      ?? services.raise("IndexError", "Index out of bounds")),
}));
