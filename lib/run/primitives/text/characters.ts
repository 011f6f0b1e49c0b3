// Unicode classes and case mappings of single characters.
import { lazy } from "../../../lazy.js";
import { digitValue, isControl, isPrintable, isWhitespace } from "../../../text/characters.js";
import { textOfChar } from "../../../text/code-points.js";
import { byteWidth } from "../../../text/utf8.js";
import type { Primitive, PrimitiveTable } from "../../primitive.js";
import { pure } from "./adapters.js";

const isLower = (char: number): boolean => char >= 97 && char <= 122;
const isUpper = (char: number): boolean => char >= 65 && char <= 90;

function category(name: string, inAscii: (char: number) => boolean): Primitive {
  return () => {
    const pattern = new RegExp(`\\p{${name}}`, "u");
    return (char: number) => (char < 0x80 ? inAscii(char) : pattern.test(textOfChar(char)));
  };
}

/** A mapping to several characters, such as ß to SS, leaves a single Char as it is. */
function single(char: number, mapped: string): number {
  const first = mapped.codePointAt(0) as number;
  return textOfChar(first) === mapped ? first : char;
}

const DOTTED_CAPITAL_I = 0x130;

export const characterPrimitives = lazy((): PrimitiveTable => ({
  "char.to_s": pure(textOfChar),
  "char.bytesize": pure(byteWidth),
  "char.whitespace": pure(isWhitespace),
  "char.printable": pure(isPrintable),
  "char.digit_value": ({ services }) => (char: number, base: number) =>
    base >= 2 && base <= 36
      ? digitValue(char, base)
      : services.raise("ArgumentError", `Invalid base ${base}, expected 2 to 36`),
  "char.letter": category("L", (char) => isLower(char) || isUpper(char)),
  "char.number": category("N", (char) => char >= 48 && char <= 57),
  "char.lowercase": category("Ll", isLower),
  "char.uppercase": category("Lu", isUpper),
  "char.titlecase": category("Lt", () => false),
  "char.mark": category("M", () => false),
  "char.control": pure(isControl),
  "char.upcase": pure((char: number) => {
    if (char < 0x80) return isLower(char) ? char - 32 : char;
    return single(char, textOfChar(char).toUpperCase());
  }),
  "char.downcase": pure((char: number) => {
    if (char < 0x80) return isUpper(char) ? char + 32 : char;
    return char === DOTTED_CAPITAL_I ? 105 : single(char, textOfChar(char).toLowerCase());
  }),
  "char.shift": ({ services }) => (char: number, distance: number | bigint) => {
    const point = char + Number(distance);
    if (point >= 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)) return point;
    const sign = point < 0 ? "-" : "";
    return services.raise("ArgumentError", `${sign}0x${Math.abs(point).toString(16)} out of char range`);
  },
}));
