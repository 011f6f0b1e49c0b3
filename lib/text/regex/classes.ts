// PCRE's character classes, and the escapes that stand for a character or a set of them.
import { charsOf } from "../code-points.js";
import type { Scanner } from "./scanner.js";
import { type CharacterSet, type Range, type RegexNode, unsupported } from "./tree.js";

type Forms = readonly [ascii: string, unicode: string];

const HORIZONTAL = "\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000";
const VERTICAL = "\\n-\\r\\x85\\u2028\\u2029";
const DIGIT: Forms = ["0-9", "\\p{Nd}"];
const SPACE: Forms = ["\\t-\\r ", "\\t-\\r\\x85\\u180e\\p{Z}"];
const ALPHANUMERIC: Forms = ["0-9A-Za-z", "\\p{L}\\p{N}"];
const VISIBLE = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}";
export const WORD: Forms = ["0-9A-Z_a-z", "\\p{L}\\p{N}\\p{Mn}\\p{Pc}"];

const SHORTHANDS: ReadonlyMap<string, Forms> = new Map([
  ["d", DIGIT], ["s", SPACE], ["w", WORD], ["h", ["\\t ", HORIZONTAL]], ["v", ["\\n-\\r", VERTICAL]],
]);

const POSIX: ReadonlyMap<string, Forms> = new Map([
  ["alnum", ALPHANUMERIC], ["alpha", ["A-Za-z", "\\p{L}"]], ["ascii", ["\\0-\\x7f", "\\0-\\x7f"]],
  ["blank", ["\\t ", HORIZONTAL]], ["cntrl", ["\\0-\\x1f\\x7f", "\\p{Cc}"]], ["digit", DIGIT],
  ["graph", ["!-~", VISIBLE]], ["lower", ["a-z", "\\p{Ll}"]], ["print", [" -~", `${VISIBLE}\\p{Zs}`]],
  ["punct", ["!-\\/:-@\\[-`{-~", "\\p{P}$+<=>^`|~"]], ["space", SPACE], ["upper", ["A-Z", "\\p{Lu}"]],
  ["word", WORD], ["xdigit", ["0-9A-Fa-f", "0-9A-Fa-f"]],
]);

const PCRE_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ["L&", "\\p{LC}"], ["Xan", ALPHANUMERIC[1]], ["Xsp", SPACE[1]], ["Xps", SPACE[1]], ["Xwd", WORD[1]],
]);

const CONTROLS: ReadonlyMap<string, number> = new Map([["a", 7], ["e", 27], ["f", 12], ["n", 10], ["r", 13], ["t", 9]]);

function setOf([ascii, unicode]: Forms, isNegated: boolean): CharacterSet {
  return { ascii, unicode, isNegated };
}

function isValidClass(inside: string): boolean {
  try {
    return Boolean(new RegExp(`[${inside}]`, "u"));
  } catch {
    return false;
  }
}

function property(scanner: Scanner, name: string, isNegated: boolean): CharacterSet {
  const titled = name.charAt(0).toUpperCase() + name.slice(1);
  const candidates = /^[\w=]+$/.test(name) ? [`\\p{${name}}`, `\\p{${titled}}`, `\\p{Script=${titled}}`] : [];
  const inside = PCRE_PROPERTIES.get(name) ?? candidates.find(isValidClass);
  if (inside === undefined) throw scanner.error("unknown property after \\P or \\p");
  return setOf([inside, inside], isNegated);
}

/** Reads what follows a backslash, where that is one character or a set. */
export function readEscape(scanner: Scanner): number | CharacterSet {
  if (scanner.isDone) throw scanner.error("\\ at end of pattern");
  const named = scanner.take(/([pP])(?:\{(\^?)([^}]*)\}|([A-Z]))/y);
  if (named) return property(scanner, named[3] ?? named[4], (named[1] === "P") !== (named[2] === "^"));
  const code = scanner.take(/x\{([\da-fA-F]+)\}|x([\da-fA-F]{0,2})|o\{([0-7]+)\}|([0-7]{1,3})/y);
  if (code) {
    const hex = code[1] ?? code[2];
    const char = hex === undefined ? parseInt(code[3] ?? code[4], 8) : parseInt(`0${hex}`, 16);
    if (char > 0x10ffff) throw scanner.error("character code point value in \\x{} or \\o{} is too large");
    return char;
  }
  const control = scanner.take(/c([ -~])/y);
  if (control) return control[1].toUpperCase().charCodeAt(0) ^ 0x40;
  const letter = scanner.take(/[a-zA-Z]/y)?.[0];
  if (letter === undefined) return scanner.nextChar();
  const forms = SHORTHANDS.get(letter.toLowerCase());
  if (forms) return setOf(forms, letter < "a");
  const char = CONTROLS.get(letter);
  if (char !== undefined) return char;
  if ("FLlNUu".includes(letter)) throw scanner.error("PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u");
  if ("CGKX".includes(letter)) throw unsupported(`\\${letter}`);
  throw scanner.error("unrecognized character follows \\", -1);
}

function readMember(scanner: Scanner): number | CharacterSet {
  if (scanner.isDone) throw scanner.error("missing terminating ] for character class");
  const posix = scanner.take(/\[:(\^?)([a-z]+):\]/y);
  if (posix) {
    const forms = POSIX.get(posix[2]);
    if (!forms) throw scanner.error("unknown POSIX class name");
    return setOf(forms, posix[1] === "^");
  }
  if (scanner.skip("\\b")) return 8;
  return scanner.skip("\\") ? readEscape(scanner) : scanner.nextChar();
}

/** Reads the rest of `[...]`. */
export function readClass(scanner: Scanner, isCaseless: boolean): RegexNode {
  const isNegated = scanner.skip("^");
  const ranges: Range[] = [];
  const sets: CharacterSet[] = [];
  do {
    const quoted = scanner.take(/\\Q(.*?)\\E/sy);
    if (quoted) {
      for (const char of charsOf(quoted[1])) ranges.push([char, char]);
      continue;
    }
    const first = readMember(scanner);
    if (typeof first !== "number") {
      sets.push(first);
      continue;
    }
    const last = !scanner.sees("-]") && scanner.skip("-") ? readMember(scanner) : first;
    if (typeof last !== "number") throw scanner.error("invalid range in character class");
    if (last < first) throw scanner.error("range out of order in character class", -1);
    ranges.push([first, last]);
  } while (!scanner.skip("]"));
  return { kind: "class", ranges, sets, isNegated, isCaseless };
}
