// Classes of single characters. Unicode patterns are slow to build, so they stay inside the functions.
import { textOfChar } from "./code-points.js";

export function isWhitespace(char: number): boolean {
  return char < 0x80 ? char === 32 || (char >= 9 && char <= 13) : /\p{Z}/u.test(textOfChar(char));
}

export function isControl(char: number): boolean {
  return /[\p{Cc}\p{Cf}\p{Cs}\p{Co}]/u.test(textOfChar(char));
}

export function isPrintable(char: number): boolean {
  if (char < 0x80) return char >= 32 && char < 127;
  return !isControl(char) && !isWhitespace(char);
}

/** The value of a digit in bases up to 62, or -1. Up to base 36 letters have no case. */
export function digitValue(char: number, base: number): number {
  let value = -1;
  if (char >= 48 && char <= 57) value = char - 48;
  else if (char >= 97 && char <= 122) value = char - 87;
  else if (char >= 65 && char <= 90) value = char - (base === 62 ? 29 : 55);
  return value < base ? value : -1;
}
