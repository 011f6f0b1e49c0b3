import { binaryExponent, compose, decompose, type FloatFormat, isNegative, SINGLE } from "./float-bits.js";

const HEXFLOAT = /^([+-]?)(?:(inf(?:inity)?)|(nan)|0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+))$/i;

export function formatHexfloat(value: number, format: FloatFormat): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = isNegative(value) ? "-" : "";
  if (value === 0) return `${sign}0x0p+0`;
  const power = Math.max(binaryExponent(value), format.lowestExponent + format.precision - 1);
  const { significand, exponent } = decompose(Math.abs(value));
  const digits = (significand >> BigInt(power - 52 - exponent)).toString(16).padStart(14, "0");
  const fraction = digits.slice(1).replace(/0+$/, "");
  return `${sign}0x${digits[0]}${fraction && "."}${fraction}p${power < 0 ? "" : "+"}${power}`;
}

/** The value, or what is wrong with the text. */
export function parseHexfloat(text: string, format: FloatFormat): number | string {
  const match = HEXFLOAT.exec(text);
  if (!match) return `${JSON.stringify(text)} is not of the form 0x1.8p+3`;
  const [, sign, infinity, nan, whole, fraction = "", power] = match;
  if (nan) return NaN;
  let magnitude = Infinity;
  if (!infinity) {
    if (Math.abs(Number(power)) > 0x7fffffff) return "exponent overflow";
    magnitude = compose(
      { significand: BigInt(`0x0${whole}${fraction}`), exponent: Number(power) - 4 * fraction.length },
      format,
    );
  }
  return (sign === "-" ? -1 : 1) * (format === SINGLE ? Math.fround(magnitude) : magnitude);
}
