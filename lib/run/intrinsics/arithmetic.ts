import { plainName } from "../../types/names.js";
import type { Type } from "../../types/type.js";
import * as floats from "../nodes/floats.js";
import * as integers from "../nodes/integers.js";
import { apply } from "../plan/compose.js";
import { constant, type Step } from "../plan/step.js";
import type { Integer } from "../values.js";
import { wrapped } from "./bits.js";
import type { Intrinsic, IntrinsicTable, Use } from "./intrinsic.js";
import { toFloat } from "./number-conversions.js";
import { type Width, widthOf } from "./widths.js";

type BigOperation = (left: bigint, right: bigint) => bigint;

interface Operation {
  readonly float: typeof floats.add;
  readonly int32: typeof integers.add32;
  readonly wrapping32: typeof integers.wrappingAdd32;
  readonly anyWidth: typeof integers.add;
  readonly exact: BigOperation;
}

const ADD: Operation = {
  float: floats.add, int32: integers.add32, wrapping32: integers.wrappingAdd32,
  anyWidth: integers.add, exact: (a, b) => a + b,
};
const SUBTRACT: Operation = {
  float: floats.subtract, int32: integers.subtract32, wrapping32: integers.wrappingSubtract32,
  anyWidth: integers.subtract, exact: (a, b) => a - b,
};
const MULTIPLY: Operation = {
  float: floats.multiply, int32: integers.multiply32, wrapping32: integers.wrappingMultiply32,
  anyWidth: integers.multiply, exact: (a, b) => a * b,
};

/** An integer operand is first converted to the result's type. A Float64 operand keeps its precision. */
function floatOperation(use: Use, node: typeof floats.add): Step {
  const [left, right] = use.operands;
  const result = widthOf(use, use.result);
  const operand = (step: Step, width: Width): Step => (width.isFloat ? step : toFloat(step, width, result));
  const value = apply(node, operand(left, widthOf(use, use.self)), operand(right, widthOf(use, use.args[0])));
  return result.bits === 32 ? apply(floats.roundToFloat32, value) : value;
}

function checked({ float, int32, anyWidth, exact }: Operation): Intrinsic {
  return (use) => {
    const result = widthOf(use, use.result);
    if (result.isFloat) return floatOperation(use, float);
    const [left, right] = use.operands;
    const raiser = use.context.raiserAt(use.span);
    if (result.kind === "i32" && widthOf(use, use.args[0] ?? use.self).bits <= 32) return apply(int32, left, right, raiser);
    return apply(anyWidth, left, right, ...result.safeRange, (a, b) => result.check(exact(BigInt(a), BigInt(b)), raiser));
  };
}

function wrapping({ wrapping32, anyWidth, exact }: Operation): Intrinsic {
  return (use) => {
    const [left, right] = use.operands;
    const result = widthOf(use, use.result);
    if (result.bits <= 32 && widthOf(use, use.args[0]).bits <= 32) return wrapped(apply(wrapping32, left, right), result);
    return apply(anyWidth, left, right, ...result.safeRange, (a, b) => result.wrap(exact(BigInt(a), BigInt(b))));
  };
}

const floorModulo: BigOperation = (a, b) => {
  const remainder = a % b;
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder;
};

function exactDivision(use: Use, divide: BigOperation): integers.Exact {
  const width = widthOf(use, use.self);
  const raiser = use.context.raiserAt(use.span);
  return (a, b) => {
    if (b === 0) raiser.raise("DivisionByZeroError", "Division by 0");
    const result = divide(BigInt(a), BigInt(b));
    if (b === -1 && result > width.highest) raiser.raise("ArgumentError", `Overflow: ${plainName(use.self as Type)}::MIN / -1`);
    return width.check(result, raiser);
  };
}

function floored(int32: typeof integers.modulo32, anyWidth: typeof integers.modulo, divide: BigOperation): Intrinsic {
  return (use) => {
    const isInt32 = widthOf(use, use.self).kind === "i32" && widthOf(use, use.args[0]).fitsInt32;
    return apply(isInt32 ? int32 : anyWidth, use.operands[0], use.operands[1], exactDivision(use, divide));
  };
}

function truncated(quick: (a: number, b: number) => number, divide: BigOperation): Intrinsic {
  return (use) => {
    const exactly = exactDivision(use, divide);
    return apply(integers.compute, use.operands[0], use.operands[1], (a: Integer, b: Integer) =>
      (typeof a === "number" && typeof b === "number" && b > 0 ? quick(a, b) + 0 : exactly(a, b)));
  };
}

/** An integer that meets a float is converted to it. */
function comparison(node: typeof integers.less): Intrinsic {
  return (use) => {
    const [left, right] = use.operands;
    const [self, other] = [widthOf(use, use.self), widthOf(use, use.args[0])];
    if (self.isFloat === other.isFloat) return apply(node, left, right);
    const float = self.isFloat ? self : other;
    return apply(node, toFloat(left, self, float), toFloat(right, other, float));
  };
}

export const arithmeticIntrinsics: IntrinsicTable = {
  "core.+": checked(ADD),
  "core.-": checked(SUBTRACT),
  "core.*": checked(MULTIPLY),
  "core.&+": wrapping(ADD),
  "core.&-": wrapping(SUBTRACT),
  "core.&*": wrapping(MULTIPLY),
  "core./": (use) => floatOperation(use, floats.divide),
  "core.//": floored(integers.floorDivide32, integers.floorDivide, (a, b) => (a - floorModulo(a, b)) / b),
  "core.%": floored(integers.modulo32, integers.modulo, floorModulo),
  "core.tdiv": truncated((a, b) => Math.trunc(a / b), (a, b) => a / b),
  "core.remainder": truncated((a, b) => a % b, (a, b) => a % b),
  "core.negate": (use) => {
    const [value] = use.operands;
    if (widthOf(use, use.self).isFloat) return apply(floats.negate, value);
    return checked(SUBTRACT)({ ...use, operands: [constant(0), value] });
  },
  "core.==": comparison(integers.equal),
  "core.!=": comparison(integers.unequal),
  "core.<": comparison(integers.less),
  "core.<=": comparison(integers.lessOrEqual),
  "core.>": comparison(integers.greater),
  "core.>=": comparison(integers.greaterOrEqual),
};
