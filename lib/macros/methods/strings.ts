// The methods that strings, symbols and MacroIds share.
import { lazy } from "../../lazy.js";
import type { Node } from "../../syntax/ast.js";
import { camelcase, capitalize, downcase, titleize, underscore, upcase } from "../../text/casing.js";
import { className, idOf, textOfName } from "../inspection.js";
import { array, globalPath, MacroId, NOWHERE, number, string } from "../values.js";
import type { Invocation, MethodTable } from "./invocation.js";
import { patternMethods, splitAtPattern } from "./patterns.js";
import { slice } from "./ranges.js";

const BLANKS = /[\t-\r ]+/;

export const stringMethods = lazy((): MethodTable<string> => ({
  ...patternMethods(),
  size: (text) => Array.from(text).length,
  "empty?": (text) => text === "",
  "[]/1": (text, call) => {
    if (call.args[0].kind !== "RangeLiteral") call.refuseArgument(0, "a range");
    return slice(Array.from(text), call)?.join("") ?? call.fail("Index out of bounds");
  },
  "+/1": (text, call) => {
    call.context.budget.allow(text.length + fragment(call).length);
    return text + fragment(call);
  },
  "*/1": (text, call) => text.repeat(call.repetitions(text.length)),
  "</1": (text, call) => text < comparand(call),
  ">/1": (text, call) => text > comparand(call),
  "starts_with?/1": (text, call) => text.startsWith(fragment(call)),
  "ends_with?/1": (text, call) => text.endsWith(fragment(call)),
  "includes?/1": (text, call) => text.includes(fragment(call)),
  "count/1": (text, call) =>
    call.args[0].kind === "CharLiteral" ? text.split(fragment(call)).length - 1 : call.refuseArgument(0, "a char"),

  upcase: (text) => upcase(text, 0),
  downcase: (text) => downcase(text, 0),
  capitalize: (text) => capitalize(text, 0),
  titleize: (text) => titleize(text, 0),
  underscore: (text) => underscore(text, 0),
  "camelcase lower:": (text, call) => camelcase(text, 0, call.option(false)),
  identify: (text) => text.replaceAll(":", "_"),
  strip: (text) => text.trim(),
  chomp: (text) => text.replace(/\r?\n$|\r$/, ""),
  "tr/2": (text, call) => {
    const [from, to] = [Array.from(call.string(0)), Array.from(call.string(1))];
    return Array.from(text, (char) => (from.includes(char) ? (to[from.indexOf(char)] ?? to.at(-1) ?? "") : char)).join(
      "",
    );
  },

  chars: (text) => array(Array.from(text, charLiteral), globalPath("Char")),
  lines: (text) => strings(text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/)),
  split: (text) => strings(text.split(BLANKS).filter((word) => word !== "")),
  "split/1": (text, call) => {
    if (call.args[0].kind === "RegexLiteral") return strings(splitAtPattern(text, call));
    const separator = idOf(call.args[0]);
    return strings(separator === "" ? Array.from(text) : text.split(separator));
  },
  to_i: (text, call) => parseInteger(text, 10, call),
  "to_i/1": (text, call) => parseInteger(text, call.integer(0), call),
  to_utf16: (text) => {
    const units = [...text.split("").map((unit) => unit.charCodeAt(0)), 0].map((unit) => `${unit}_u16`);
    return new MacroId(`(::Slice(::UInt16).literal(${units.join(", ")}))[0, ${text.length}]`);
  },
}));

function strings(texts: readonly string[]): Node {
  return array(texts.map(string), globalPath("String"));
}

function charLiteral(char: string): Node {
  return { kind: "CharLiteral", span: NOWHERE, codePoint: char.codePointAt(0) ?? 0 };
}

function fragment(call: Invocation): string {
  const [arg] = call.args;
  if (arg.kind === "StringLiteral" || arg.kind === "CharLiteral") return idOf(arg);
  return call.fail(`StringLiteral#${call.node.name} expects char or string, not ${className(arg)}`);
}

function comparand(call: Invocation): string {
  return textOfName(call.args[0]) ?? call.fail(`Can't compare StringLiteral with ${className(call.args[0])}`);
}

function parseInteger(text: string, base: number, call: Invocation): Node {
  const [, sign, body] = /^\s*([+-]?)(\w+)\s*$/.exec(text) ?? ["", "", "?"];
  const digits = Array.from(body, (digit) => parseInt(digit, base));
  const magnitude = digits.some(Number.isNaN)
    ? null
    : digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  const value = magnitude !== null && sign === "-" ? -magnitude : magnitude;
  if (value === null || BigInt.asIntN(64, value) !== value) {
    return call.fail(`StringLiteral#to_i: ${text} is not an integer`);
  }
  return number(String(value), BigInt.asIntN(32, value) === value ? "i32" : "i64");
}
