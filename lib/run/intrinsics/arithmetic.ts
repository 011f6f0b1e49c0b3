import * as floats from "../nodes/floats.js";
import * as integers from "../nodes/integers.js";
import { apply } from "../plan/compose.js";
import { constant, type Step } from "../plan/step.js";
import { type BigOperation, toBig } from "./bigints.js";
import { wrapped } from "./bits.js";
import type { Intrinsic, IntrinsicTable, Use } from "./intrinsic.js";
import { toFloat } from "./number-conversions.js";
import { type Width, widthOf } from "./widths.js";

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
    if (result.kind === "i32" && widthOf(use, use.args[0] ?? use.self).bits <= 32) {
      return apply(int32, left, right, raiser);
    }
    return apply(anyWidth, left, right, ...result.safeRange, (a, b) => result.check(exact(toBig(a), toBig(b)), raiser));
  };
}

function wrapping({ wrapping32, anyWidth, exact }: Operation): Intrinsic {
  return (use) => {
    const [left, right] = use.operands;
    const result = widthOf(use, use.result);
    if (result.bits <= 32 && widthOf(use, use.args[0]).bits <= 32) {
      return wrapped(apply(wrapping32, left, right), result);
    }
    return apply(anyWidth, left, right, ...result.safeRange, (a, b) => result.wrap(exact(toBig(a), toBig(b))));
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
  "core.unchecked_add": ({ operands: [left, right] }) => apply(floats.add, left, right),
  "core./": (use) => floatOperation(use, floats.divide),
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
