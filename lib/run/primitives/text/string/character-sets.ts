// Methods that treat a string as a set or a sequence of characters: `in_set?`, `tr` and `succ`.
import { lazy } from "../../../../lazy.js";
import { charsOf, textOfChar } from "../../../../text/code-points.js";
import type { Range } from "../../../../text/regex/tree.js";
import type { PrimitiveTable, Services } from "../../../primitive.js";
import { pure, remembering } from "../adapters.js";

const [DASH, BACKSLASH, CARET] = [45, 92, 94];

/** A set lists characters and ranges such as `a-z`; a leading `^` negates it and `\` escapes. */
function membershipOf(services: Services, set: string): (char: number) => boolean {
  const chars = charsOf(set);
  const isNegated = chars[0] === CARET;
  const ranges: Range[] = [];
  for (let at = isNegated ? 1 : 0; at < chars.length; at++) {
    if (chars[at] === BACKSLASH && at + 1 < chars.length) at++;
    const first = chars[at];
    if (chars[at + 1] === DASH && at + 2 < chars.length) at += 2;
    const last = chars[at];
    if (first > last) services.raise("ArgumentError", `Invalid range ${textOfChar(first)}-${textOfChar(last)}`);
    ranges.push([first, last]);
  }
  return (char) => ranges.some((range) => char >= range[0] && char <= range[1]) !== isNegated;
}

function translate(text: string, from: string, to: string): string {
  const targets = Array.from(to);
  const table = new Map(Array.from(from, (char, at) => [char, targets[Math.min(at, targets.length - 1)] ?? ""]));
  let result = "";
  for (const char of text) result += table.get(char) ?? char;
  return result;
}

const WRAPS: ReadonlyMap<string, readonly [wrapped: string, carry: string]> = new Map([
  ["z", ["a", "a"]], ["Z", ["A", "A"]], ["9", ["0", "1"]],
]);

/** Counts up like an odometer over the ASCII letters and digits; without any, the last character moves on. */
function successor(text: string): string {
  const chars = Array.from(text);
  const advance = (at: number): string => {
    const point = chars[at].codePointAt(0) as number;
    chars[at] = textOfChar(point === 0xd7ff ? 0xe000 : (point + 1) % 0x110000);
    return chars.join("");
  };
  let carryAt = -1;
  let carry = "";
  for (let at = chars.length - 1; at >= 0; at--) {
    if (!/[a-zA-Z0-9]/.test(chars[at])) continue;
    const wrap = WRAPS.get(chars[at]);
    if (!wrap) return advance(at);
    [chars[at], carry] = wrap;
    carryAt = at;
  }
  if (carryAt < 0) return text === "" ? text : advance(chars.length - 1);
  chars.splice(carryAt, 0, carry);
  return chars.join("");
}

export const characterSetPrimitives = lazy((): PrimitiveTable => ({
  "char.in_set": ({ services }) => {
    const membership = remembering((set) => membershipOf(services, set));
    return (char: number, set: string) => membership(set)(char);
  },
  "string.tr": pure(translate),
  "string.succ": pure(successor),
}));
