import { lazy } from "../../../lazy.js";
import type { Primitive, PrimitiveTable } from "../../primitive.js";
import type { Integer } from "../../values.js";
import { besselFirstKind, besselSecondKind } from "./bessel.js";
import { Elementary, hypot } from "./elementary.js";
import {
  binaryExponent, compose, decompose, DOUBLE, type FloatFormat, isNegative, scaleByPowerOfTwo, SINGLE,
} from "./float-bits.js";
import { erf, erfc, gamma, logGamma } from "./special-functions.js";
import { isFloat32, rounded } from "./widths.js";

function lift(compute: (...args: never[]) => number): Primitive {
  return (site) => rounded(site, compute);
}

function elementary(compute: (functions: Elementary, first: number, second: number) => number): Primitive {
  return (site) => {
    const functions = new Elementary();
    return rounded(site, (first: number, second: number) => compute(functions, first, second));
  };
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

export const mathPrimitives = lazy((): PrimitiveTable => ({
  "math.sin": elementary((functions, x) => functions.sin(x)),
  "math.cos": elementary((functions, x) => functions.cos(x)),
  "math.tan": elementary((functions, x) => functions.tan(x)),
  "math.asin": elementary((functions, x) => functions.asin(x)),
  "math.acos": elementary((functions, x) => functions.acos(x)),
  "math.atan": elementary((functions, x) => functions.atan2(x, 1)),
  "math.atan2": elementary((functions, y, x) => functions.atan2(y, x)),
  "math.sinh": lift(Math.sinh),
  "math.cosh": lift(Math.cosh),
  "math.tanh": lift(Math.tanh),
  "math.asinh": lift(Math.asinh),
  "math.acosh": lift(Math.acosh),
  "math.atanh": lift(Math.atanh),
  "math.exp": elementary((functions, x) => functions.exp(x)),
  "math.expm1": lift(Math.expm1),
  "math.exp2": elementary((functions, x) => functions.pow(2, x)),
  "math.log": elementary((functions, x) => functions.log(x)),
  "math.log1p": lift(Math.log1p),
  "math.log2": lift(Math.log2),
  "math.log10": lift(Math.log10),
  "math.sqrt": lift(Math.sqrt),
  "math.cbrt": lift(Math.cbrt),
  "math.hypot": lift(hypot),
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
    return rounded(site, (left: number, right: number, addend: number) =>
      fusedMultiplyAdd(left, right, addend, format),
    );
  },
}));
