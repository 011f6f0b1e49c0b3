import { apply1 } from "../nodes/calls.js";
import type { Raiser } from "../nodes/code.js";
import * as floats from "../nodes/floats.js";
import { checkRange, wrapSigned, wrapUnsigned } from "../nodes/integers.js";
import { apply } from "../plan/compose.js";
import { constant, type Step } from "../plan/step.js";
import type { Integer } from "../values.js";
import { toBig } from "./bigints.js";
import type { Intrinsic, IntrinsicTable } from "./intrinsic.js";
import { type Width, widthOf } from "./widths.js";

export function toFloat(value: Step, from: Width, to: Width): Step {
  if (value.isConstant) {
    return constant(to.bits === 32 ? Math.fround(Number(value.operands[0])) : Number(value.operands[0]));
  }
  const double = !from.isFloat && from.bits > 32 ? apply(floats.fromInteger, value) : value;
  return to.bits === 32 && from.kind !== "f32" && from.bits > 16 ? apply(floats.roundToFloat32, double) : double;
}

function toCheckedFloat32(value: Step, raiser: Raiser): Step {
  return apply(apply1, value, (number: Integer) => {
    const rounded = Math.fround(Number(number));
    return Number.isFinite(rounded) || !Number.isFinite(Number(number)) ? rounded : raiser.overflow();
  });
}

/** Wraps around where there is no `raiser`. */
function floatToInteger(value: Step, to: Width, raiser: Raiser | null): Step {
  const { lowest, highest } = to;
  const [safeLowest, safeHighest] = to.safeRange;
  return apply(apply1, value, (float: number) => {
    if (float >= safeLowest && float <= safeHighest) return Math.trunc(float) + 0;
    if (raiser && !(float >= lowest && float <= highest)) return raiser.overflow();
    return Number.isFinite(float) ? to.wrap(BigInt(Math.trunc(float))) : 0;
  });
}

function wrapInteger(value: Step, from: Width, to: Width): Step {
  const spare = 32 - to.bits;
  if (from.bits <= 32 && spare >= 0) return apply(to.isSigned ? wrapSigned : wrapUnsigned, value, spare);
  const [lowest, highest] = to.safeRange;
  return apply(apply1, value, (integer: Integer) => {
    if (typeof integer === "number") {
      if (spare >= 0) return to.isSigned ? (integer << spare) >> spare : (integer << spare) >>> spare;
      if (integer >= lowest && integer <= highest) return integer;
    }
    return to.wrap(toBig(integer));
  });
}

const convert: Intrinsic = (use) => {
  const [value] = use.operands;
  const [from, to] = [widthOf(use, use.self), widthOf(use, use.result)];
  if (from.kind === to.kind) return value;
  if (to.kind === "f64") return toFloat(value, from, to);
  const raiser = use.context.raiserAt(use.span);
  if (to.isFloat) return toCheckedFloat32(value, raiser);
  if (from.isFloat) return floatToInteger(value, to, raiser);
  return to.holds(from) ? value : apply(checkRange, value, to.lowest, to.highest, raiser);
};

export const conversionIntrinsics: IntrinsicTable = {
  "core.convert": convert,
  "core.enum_new": (use) => convert({ ...use, self: use.args[0] }),
  "core.convert!": (use) => {
    const [value] = use.operands;
    const [from, to] = [widthOf(use, use.self), widthOf(use, use.result)];
    if (from.kind === to.kind) return value;
    if (to.isFloat) return toFloat(value, from, to);
    if (from.isFloat) return floatToInteger(value, to, null);
    return to.holds(from) ? value : wrapInteger(value, from, to);
  },
  // For types that are held alike, such as a Char and its code point.
  "core.reinterpret": ({ operands }) => operands[0],
};
