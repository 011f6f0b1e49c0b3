import { lazy } from "../../../lazy.js";
import { formatFloat32, formatFloat64 } from "../../../text/float-text.js";
import type { Type } from "../../../types/type.js";
import type { PrimitiveTable, Site } from "../../primitive.js";
import type { Integer } from "../../values.js";
import { Elementary } from "./elementary.js";
import { DOUBLE, type FloatFormat, isNegative, nextUp, SINGLE } from "./float-bits.js";
import { formatHexfloat, parseHexfloat } from "./hexfloat.js";
import { isFloat32, rounded } from "./widths.js";

function roundEven(value: number): number {
  const nearest = Math.round(value);
  if (nearest - value !== 0.5 || nearest % 2 === 0) return nearest;
  return nearest - 1;
}

function roundAway(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** In the order of the members of Number::RoundingMode. */
const ROUNDINGS: readonly ((value: number) => number)[] = [roundEven, roundAway, Math.trunc, Math.ceil, Math.floor];

/** Square and multiply, rounding at each step, as compiled code does for an Int32 exponent. */
function integerPower(base: number, exponent: number, round: (value: number) => number): number {
  let result = 1;
  let square = base;
  for (let rest = Math.abs(exponent); rest > 0; rest >>>= 1) {
    if ((rest & 1) === 1) result = round(result * square);
    square = round(square * square);
  }
  return exponent < 0 ? round(1 / result) : result;
}

/** The engine's own powers of ten are not all the nearest doubles. */
function powerOfTen(exponent: number): number {
  return exponent <= 22 ? integerPower(10, exponent, Number) : Number(`1e${Math.min(exponent, 400)}`);
}

function roundAt(value: number, digits: number, base: number, mode: number): number {
  const places = Math.abs(digits);
  const scale = base === 10 && Number.isInteger(places) ? powerOfTen(places) : base ** places;
  const result = digits < 0 ? ROUNDINGS[mode](value / scale) * scale : ROUNDINGS[mode](value * scale) / scale;
  if (Number.isFinite(result) || !Number.isFinite(value)) return result;
  return digits < 0 && scale === Infinity ? 0 : value;
}

function wholeDigits(value: number): number {
  return Number(value.toExponential().split("e")[1]) + 1;
}

function significant(value: number, digits: number, base: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const length = base === 10 ? wholeDigits(value) : Math.floor(Math.log2(Math.abs(value)) / Math.log2(base)) + 1;
  return roundAt(value, digits - length, base, 0);
}

function formatOf(site: Site, type: Type | null): FloatFormat {
  return isFloat32(site, type) ? SINGLE : DOUBLE;
}

export const floatPrimitives = lazy((): PrimitiveTable => ({
  "float.ceil": () => Math.ceil,
  "float.floor": () => Math.floor,
  "float.trunc": () => Math.trunc,
  "float.round_even": () => roundEven,
  "float.round_away": () => roundAway,
  "float.round_at": () => roundAt,
  "float.significant": () => significant,
  "float.whole_digits": () => wholeDigits,
  "float.abs": () => Math.abs,
  "float.is_finite": () => Number.isFinite,
  "float.sign_bit": () => (value: number) => (isNegative(value) ? -1 : 1),
  "float.next": (site) => (value: number) => nextUp(value, formatOf(site, site.self)),
  "float.power": (site) => {
    const round = isFloat32(site, site.self) ? Math.fround : Number;
    const functions = new Elementary();
    return rounded(site, (base: number, exponent: Integer) => functions.pow(base, round(Number(exponent))));
  },
  "float.integer_power": (site) => {
    const round = isFloat32(site, site.self) ? Math.fround : (value: number): number => value;
    return (base: number, exponent: number) => integerPower(base, exponent, round);
  },
  "float.to_s": (site) => (isFloat32(site, site.self) ? formatFloat32 : formatFloat64),
  "float.decimal_text": () => (value: number, places: number) =>
    Math.abs(value) < 1e21
      ? (isNegative(value) ? "-" : "") + Math.abs(value).toFixed(Math.min(places, 100))
      : formatFloat64(value),
  "float.to_hexfloat": (site) => (value: number) => formatHexfloat(value, formatOf(site, site.self)),
  "float.parse_hexfloat": (site) => (text: string) => {
    const parsed = parseHexfloat(text, formatOf(site, site.result));
    return typeof parsed === "number" ? parsed : site.services.raise("ArgumentError", `Invalid hexfloat: ${parsed}`);
  },
}));
