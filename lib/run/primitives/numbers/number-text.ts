import { lazy } from "../../../lazy.js";
import type { PrimitiveTable, Services } from "../../primitive.js";
import type { Integer } from "../../values.js";

export const BASE_62_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The least significant digit comes first. */
export function digitsOf(services: Services, value: Integer, base: number): number[] {
  if (base < 2) services.raise("ArgumentError", `Invalid base ${base}`);
  if (value < 0) services.raise("ArgumentError", "Can't request digits of negative number");
  if (typeof value === "bigint" && base <= 36)
    return Array.from(value.toString(base), (digit) => parseInt(digit, 36)).reverse();
  const digits: number[] = [];
  let rest = value;
  do {
    const digit = typeof rest === "number" ? rest % base : Number(rest % BigInt(base));
    digits.push(digit);
    rest = typeof rest === "number" ? (rest - digit) / base : rest / BigInt(base);
  } while (rest > 0);
  return digits;
}

export function inBase(services: Services, value: Integer, base: number, precision: number, upcase: boolean): string {
  if ((base < 2 || base > 36) && base !== 62) services.raise("ArgumentError", `Invalid base ${base}`);
  if (upcase && base === 62) services.raise("ArgumentError", "upcase must be false for base 62");
  if (precision < 0) services.raise("ArgumentError", "Precision must be non-negative");
  const magnitude = value < 0 ? -value : value;
  const digits = base === 62
    ? digitsOf(services, magnitude, base).reverse().map((digit) => BASE_62_DIGITS[digit]).join("")
    : magnitude.toString(base);
  const padded = (digits === "0" ? "" : digits).padStart(precision, "0");
  return (value < 0 ? "-" : "") + (upcase ? padded.toUpperCase() : padded);
}

/** The digits before and after the point of an unsigned number that may have an exponent. */
function splitAtPoint(text: string): [string, string] {
  const [mantissa, exponent] = text.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  if (!exponent) return [whole, fraction];
  const point = whole.length + Number(exponent);
  const digits = (whole + fraction).replace(/0+$/, "");
  if (point <= 0) return ["0", "0".repeat(-point) + digits];
  return [digits.slice(0, point).padEnd(point, "0"), digits.slice(point) || "0"];
}

function punctuate(
  text: string, separator: string, delimiter: string, places: number, group: number, onlySignificant: boolean,
): string {
  if (!/^-?\d/.test(text)) return text;
  const sign = text.startsWith("-") ? "-" : "";
  const [whole, allPlaces] = splitAtPoint(text.slice(sign.length));
  let fraction = places < 0 ? allPlaces : allPlaces.slice(0, places).padEnd(places, "0");
  if (onlySignificant && fraction !== "") fraction = fraction.replace(/0+$/, "") || "0";
  const grouped = Array.from(
    whole,
    (digit, index) => (index > 0 && (whole.length - index) % group === 0 ? delimiter : "") + digit,
  );
  return sign + grouped.join("") + (fraction && separator + fraction);
}

export const numberTextPrimitives = lazy((): PrimitiveTable => ({
  "int.to_s": () => (value: Integer) => String(value),
  "int.in_base":
    ({ services }) =>
    (value: Integer, base: number, precision: number, upcase: boolean) =>
      inBase(services, value, base, precision, upcase),
  "int.digits":
    ({ services, result }) =>
    (value: Integer, base: number) =>
      services.array(result, digitsOf(services, value, base)),
  "number.punctuate": () => punctuate,
}));
