import { fail } from "../../diagnostics/diagnostic.js";
import type { NumberKind, NumberLiteral } from "../ast.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";

const SMALL_INTEGER = /^(?:0|-?[1-9]\d{0,8})$/;
const DECIMAL = /^([-+]?)([\d_.]+(?:[eE][-+]?[\d_]+)?)([iuf]\d+)?$/;
const PREFIXED = /^([-+]?)(0x[\da-fA-F_]*|0o[0-7_]*|0b[01_]*)(\w+)?$/;
const SUFFIX = /^(?:[iu](?:8|16|32|64|128)|f(?:32|64))$/;
const SUFFIX_NAMES = new Map([["i", "int"], ["u", "uint"], ["f", "float"]]);

export function numberLiteral(span: Span, { text }: Token): NumberLiteral {
  if (SMALL_INTEGER.test(text)) return { kind: "NumberLiteral", span, value: text, numberKind: "i32" };
  const prefixed = PREFIXED.exec(text);
  const [, plusOrMinus, written, suffix] = (prefixed ?? DECIMAL.exec(text) ?? []) as (string | undefined)[];
  const problem = written === undefined ? "invalid number literal" : formProblem(written, suffix, prefixed !== null);
  if (problem !== null || written === undefined) fail("invalid-literal", problem ?? "", span);
  const sign = plusOrMinus === "-" ? "-" : "";
  const digits = written.replaceAll("_", "");
  const isDecimal = prefixed === null && /[.eE]/.test(digits);
  if (isDecimal && suffix !== undefined && suffix[0] !== "f") {
    fail("invalid-literal", `Invalid suffix ${suffix} for decimal number`, span);
  }
  if (isDecimal || suffix?.[0] === "f") {
    return { kind: "NumberLiteral", span, value: sign + digits, numberKind: suffix === "f32" ? "f32" : "f64" };
  }
  const value = sign === "-" ? -BigInt(digits) : BigInt(digits);
  const shown = sign + written.replace(/_$/, "");
  const numberKind =
    suffix === undefined ? smallestKind(value, shown, span) : checkedKind(value, suffix as NumberKind, shown, span);
  return { kind: "NumberLiteral", span, value: String(value), numberKind };
}

function formProblem(written: string, suffix: string | undefined, hasPrefix: boolean): string | null {
  if (written.includes("__")) return "consecutive underscores in numbers aren't allowed";
  if (/^0[xob]_|_\./.test(written)) return "unexpected '_' in number";
  if (hasPrefix && written.length === 2) return "numeric literal without digits";
  if (/^0_*\d/.test(written)) return "octal constants should be prefixed with 0o";
  if (suffix === undefined) return written.endsWith("_") ? "trailing '_' in number" : null;
  if (!SUFFIX.test(suffix)) return `invalid ${SUFFIX_NAMES.get(suffix[0]) ?? "number"} suffix`;
  if (hasPrefix && suffix[0] === "f") {
    return `${written[1] === "b" ? "binary" : "octal"} float literal is not supported`;
  }
  return null;
}

function fits(value: bigint, kind: NumberKind): boolean {
  const bits = Number(kind.slice(1));
  return value === (kind[0] === "u" ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value));
}

function typeName(kind: NumberKind): string {
  return `${kind[0] === "u" ? "UInt" : "Int"}${kind.slice(1)}`;
}

function checkedKind(value: bigint, kind: NumberKind, shown: string, span: Span): NumberKind {
  if (kind[0] === "u" && shown.startsWith("-")) {
    fail("invalid-literal", `Invalid negative value ${shown} for ${typeName(kind)}`, span);
  }
  if (!fits(value, kind)) fail("invalid-literal", `${shown} doesn't fit in an ${typeName(kind)}`, span);
  return kind;
}

function smallestKind(value: bigint, shown: string, span: Span): NumberKind {
  const kind = (["i32", "i64", "u64", "i128", "u128"] as const).find((candidate) => fits(value, candidate));
  if (kind === "i32" || kind === "i64" || kind === "u64") return kind;
  const advice = kind === undefined ? "" : `, try using the suffix ${kind}`;
  fail("invalid-literal", `${shown} doesn't fit in an ${value < 0n ? "Int64" : "UInt64"}${advice}`, span);
}
