// From text to numbers.
import { lazy } from "../../../../lazy.js";
import { digitValue, isWhitespace } from "../../../../text/characters.js";
import { inspectText } from "../../../../text/escapes.js";
import { membersOf, type Type } from "../../../../types/type.js";
import type { Primitive, PrimitiveTable, Site } from "../../../primitive.js";
import type { Integer, Value } from "../../../values.js";

const PREFIX_BASES: ReadonlyMap<string, number> = new Map([["0b", 2], ["0o", 8], ["0x", 16]]);
const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
const NOT_FINITE = /^[+-]?(?:infinity|inf|nan)/i;

interface IntegerSyntax {
  readonly base: number;
  readonly whitespace: boolean;
  readonly underscore: boolean;
  readonly prefix: boolean;
  readonly strict: boolean;
  readonly leadingZeroIsOctal: boolean;
}

const DEFAULT_SYNTAX: IntegerSyntax = {
  base: 10, whitespace: true, underscore: false, prefix: false, strict: true, leadingZeroIsOctal: false,
};

function skipWhitespace(text: string, from: number): number {
  let at = from;
  while (at < text.length && isWhitespace(text.charCodeAt(at))) at++;
  return at;
}

function endsCleanly(text: string, at: number, whitespace: boolean, strict: boolean): boolean {
  return !strict || (whitespace ? skipWhitespace(text, at) : at) === text.length;
}

function appendDigit(value: Integer, base: number, digit: number): Integer {
  if (typeof value === "number" && value * base + digit <= Number.MAX_SAFE_INTEGER) return value * base + digit;
  return BigInt(value) * BigInt(base) + BigInt(digit);
}

/** The usual input, a few decimal digits and nothing else; -1 for any other. */
function plainDecimal(text: string): number {
  if (text.length === 0 || text.length > 9) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function parseInteger(text: string, syntax: IntegerSyntax, isSigned: boolean): Integer | null {
  let at = syntax.whitespace ? skipWhitespace(text, 0) : 0;
  const isNegative = text[at] === "-";
  if (isNegative && !isSigned) return null;
  if (isNegative || text[at] === "+") at++;
  const prefixBase = syntax.prefix ? PREFIX_BASES.get(text.slice(at, at + 2)) : undefined;
  const base = prefixBase ?? (syntax.leadingZeroIsOctal && text[at] === "0" ? 8 : syntax.base);
  if (prefixBase) at += 2;
  const start = at;
  let value: Integer = 0;
  for (; at < text.length; at++) {
    const isSeparator = syntax.underscore && text[at] === "_" && at > start;
    const digit = digitValue(text.charCodeAt(at), base);
    if (isSeparator ? text[at - 1] === "_" : digit < 0) break;
    if (!isSeparator) value = appendDigit(value, base, digit);
  }
  if (at === start || !endsCleanly(text, at, syntax.whitespace, syntax.strict)) return null;
  return isNegative && value !== 0 ? -value : value;
}

function parseFloating(text: string, whitespace: boolean, strict: boolean, isSingle: boolean): number | null {
  const rest = whitespace ? text.slice(skipWhitespace(text, 0)) : text;
  const decimal = DECIMAL.exec(rest)?.[0];
  const found = decimal ?? NOT_FINITE.exec(rest)?.[0];
  if (found === undefined || !endsCleanly(rest, found.length, whitespace, strict)) return null;
  if (decimal === undefined) return /nan/i.test(found) ? NaN : found.startsWith("-") ? -Infinity : Infinity;
  const value = isSingle ? Math.fround(Number(decimal)) : Number(decimal);
  const hasUnderflowed = value === 0 && /^[^e]*[1-9]/i.test(decimal);
  return Number.isFinite(value) && !hasUnderflowed ? value : null;
}

/** The number type that a parser gives, and how it reports: nil if its result is nilable, else an ArgumentError. */
interface Outcome {
  readonly kind: string;
  readonly finish: (text: string, value: Integer | null) => Value;
}

function outcomeOf({ services, result }: Site): Outcome {
  const { builtins } = services.types;
  const type = membersOf(result).find((member) => member !== builtins.nil) as Type;
  const kind = builtins.numberKindOf(type) as string;
  const name = `${{ i: "Int", u: "UInt" }[kind[0]] ?? "Float"}${kind.slice(1)}`;
  const widen = services.converter(type, result);
  const finish = (text: string, value: Integer | null): Value => {
    if (value !== null) return widen(value);
    return type === result ? services.raise("ArgumentError", `Invalid ${name}: ${inspectText(text)}`) : null;
  };
  return { kind, finish };
}

function integerParser(site: Site): (text: string, syntax: IntegerSyntax) => Value {
  const { kind, finish } = outcomeOf(site);
  const isSigned = kind.startsWith("i");
  // A power of two is exact as a number, and compares exactly with a bigint.
  const bound = 2 ** (Number(kind.slice(1)) - (isSigned ? 1 : 0));
  return (text, syntax) => {
    const plain = syntax === DEFAULT_SYNTAX ? plainDecimal(text) : -1;
    const value = plain >= 0 ? plain : parseInteger(text, syntax, isSigned);
    return finish(text, value !== null && value < bound && value >= -bound ? value : null);
  };
}

const toDecimal: Primitive = (site) => {
  const parse = integerParser(site);
  return (text: string) => parse(text, DEFAULT_SYNTAX);
};

const toInteger: Primitive = (site) => {
  const parse = integerParser(site);
  return (
    text: string, radix: Integer, whitespace: boolean, underscore: boolean, prefix: boolean, strict: boolean,
    leadingZeroIsOctal: boolean,
  ) => {
    const base = Number(radix);
    if ((base < 2 || base > 36) && base !== 62) site.services.raise("ArgumentError", `Invalid base ${base}`);
    return parse(text, { base, whitespace, underscore, prefix, strict, leadingZeroIsOctal });
  };
};

const toFloat: Primitive = (site) => {
  const { kind, finish } = outcomeOf(site);
  return (text: string, whitespace: boolean, strict: boolean) =>
    finish(text, parseFloating(text, whitespace, strict, kind === "f32"));
};

export const parsingPrimitives = lazy((): PrimitiveTable => ({
  "string.to_decimal": toDecimal,
  "string.to_integer": toInteger,
  "string.to_float": toFloat,
}));
