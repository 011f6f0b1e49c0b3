import type { Primitive, PrimitiveTable } from "../../primitive.js";
import type { Integer } from "../../values.js";
import { besselFirstKind, besselSecondKind } from "./bessel.js";
import { binaryExponent, compose, decompose, DOUBLE, type FloatFormat, isNegative, scaleByPowerOfTwo, SINGLE } from "./float-bits.js";
import { erf, erfc, gamma, logGamma } from "./special-functions.js";
import { isFloat32, rounded } from "./widths.js";

function lift(compute: (...args: never[]) => number): Primitive {
  return (site) => rounded(site, compute);
}

function logb(value: number): number {
  if (value === 0) return -Infinity;
  return Number.isFinite(value) ? binaryExponent(value) : Math.abs(value);
}

function ilogb(value: number): number {
  if (Math.abs(value) === Infinity) return 0x7fffffff;
  return value === 0 || Number.isNaN(value) ? -0x80000000 : binaryExponent(value);
}

function fusedMultiplyAdd(left: number, right: number, addend: number, format: FloatFormat): number {
  if (!Number.isFinite(left) || !Number.isFinite(right) || left === 0 || right === 0) return left * right + addend;
  if (!Number.isFinite(addend)) return addend;
  const [a, b, c] = [left, right, addend].map(decompose);
  const exponent = Math.min(a.exponent + b.exponent, c.exponent);
  const product = (a.significand * b.significand) << BigInt(a.exponent + b.exponent - exponent);
  return compose({ significand: product + (c.significand << BigInt(c.exponent - exponent)), exponent }, format);
}

export const mathPrimitives: PrimitiveTable = {
  "math.sin": lift(Math.sin),
  "math.cos": lift(Math.cos),
  "math.tan": lift(Math.tan),
  "math.asin": lift(Math.asin),
  "math.acos": lift(Math.acos),
  "math.atan": lift(Math.atan),
  "math.atan2": lift(Math.atan2),
  "math.sinh": lift(Math.sinh),
  "math.cosh": lift(Math.cosh),
  "math.tanh": lift(Math.tanh),
  "math.asinh": lift(Math.asinh),
  "math.acosh": lift(Math.acosh),
  "math.atanh": lift(Math.atanh),
  "math.exp": lift(Math.exp),
  "math.expm1": lift(Math.expm1),
  "math.exp2": lift((value: number) => 2 ** value),
  "math.log": lift(Math.log),
  "math.log1p": lift(Math.log1p),
  "math.log2": lift(Math.log2),
  "math.log10": lift(Math.log10),
  "math.sqrt": lift(Math.sqrt),
  "math.cbrt": lift(Math.cbrt),
  "math.hypot": lift(Math.hypot),
  "math.erf": lift(erf),
  "math.erfc": lift(erfc),
  "math.gamma": lift(gamma),
  "math.lgamma": lift(logGamma),
  "math.besselj": lift(besselFirstKind),
  "math.bessely": lift(besselSecondKind),
  "math.logb": lift(logb),
  "math.ilogb": () => ilogb,
  "math.copysign": () => (value: number, sign: number) => (isNegative(sign) ? -Math.abs(value) : Math.abs(value)),
  "math.ldexp": lift((value: number, power: Integer) => scaleByPowerOfTwo(value, Number(power))),
  "math.fma": (site) => {
    const format = isFloat32(site, site.self) ? SINGLE : DOUBLE;
    return rounded(site, (left: number, right: number, addend: number) => fusedMultiplyAdd(left, right, addend, format));
  },
};
