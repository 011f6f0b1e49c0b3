// One `%` directive of a format string, and how it shows a value.
import { sizeOf, unitOfIndex } from "../../../../text/code-points.js";
import type { Integer } from "../../../values.js";
import { fixed, general, hexadecimal, scientific } from "./floats.js";

export interface Layout {
  readonly flags: string;
  /** Negative to justify left. */
  readonly width: number;
  readonly precision: number | null;
  readonly conversion: string;
}

const RADIXES: ReadonlyMap<string, readonly [radix: number, prefix: string]> = new Map([
  ["b", [2, "0b"]], ["o", [8, "0o"]], ["x", [16, "0x"]], ["X", [16, "0X"]], ["d", [10, ""]], ["i", [10, ""]],
]);

export function isIntegerConversion(conversion: string): boolean {
  return RADIXES.has(conversion);
}

function isLeftJustified({ flags, width }: Layout): boolean {
  return width < 0 || flags.includes("-");
}

function pad(layout: Layout, text: string, size: number): string {
  const spaces = " ".repeat(Math.max(0, Math.abs(layout.width) - size));
  return isLeftJustified(layout) ? text + spaces : spaces + text;
}

function padNumber(layout: Layout, isNegative: boolean, prefix: string, digits: string, allowsZeros: boolean): string {
  const { flags, width } = layout;
  const lead = (isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "") + prefix;
  const usesZeros = allowsZeros && flags.includes("0") && !isLeftJustified(layout);
  if (width === 0) return lead + digits;
  if (usesZeros) return lead + digits.padStart(width - lead.length, "0");
  return pad(layout, lead + digits, lead.length + digits.length);
}

export function showText(layout: Layout, text: string): string {
  const isCut = layout.precision !== null && layout.conversion === "s";
  const shown = isCut ? text.slice(0, unitOfIndex(text, layout.precision as number)) : text;
  return layout.width === 0 ? shown : pad(layout, shown, sizeOf(shown));
}

export function showInteger(layout: Layout, value: Integer): string {
  const { flags, precision, conversion } = layout;
  const [radix, prefix] = RADIXES.get(conversion) as readonly [number, string];
  const magnitude = precision === 0 && value === 0 ? "" : (value < 0 ? -value : value).toString(radix);
  const digits = (conversion === "X" ? magnitude.toUpperCase() : magnitude).padStart(precision ?? 0, "0");
  return padNumber(layout, value < 0, flags.includes("#") && value !== 0 ? prefix : "", digits, precision === null);
}

function floatDigits({ flags, precision, conversion }: Layout, value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
  const isAlternate = flags.includes("#");
  switch (conversion) {
    case "f": return fixed(value, precision ?? 6, isAlternate);
    case "e": case "E": return scientific(value, precision ?? 6, isAlternate);
    case "g": case "G": return general(value, precision ?? 6, isAlternate);
    default: return hexadecimal(value, precision, isAlternate);
  }
}

export function showFloat(layout: Layout, value: number): string {
  const { conversion } = layout;
  const isFinite = Number.isFinite(value);
  const digits = floatDigits(layout, Math.abs(value));
  const prefix = !isFinite ? "" : conversion === "a" ? "0x" : conversion === "A" ? "0X" : "";
  const cased = conversion < "a" ? digits.toUpperCase() : digits;
  return padNumber(layout, value < 0 || Object.is(value, -0), prefix, cased, isFinite);
}
