import * as integers from "../nodes/integers.js";
import { apply } from "../plan/compose.js";
import { constant, type Step } from "../plan/step.js";
import type { Integer } from "../values.js";
import { HALF, toBig } from "./bigints.js";
import type { Intrinsic, IntrinsicTable } from "./intrinsic.js";
import { type Width, widthOf } from "./widths.js";

const POWERS = Float64Array.from({ length: 128 }, (_, exponent) => 2 ** exponent);

/** Cuts an Int32 down to a width of at most 32 bits. */
export function wrapped(value: Step, width: Width): Step {
  if (width.kind === "i32") return value;
  return apply(width.isSigned ? integers.wrapSigned : integers.wrapUnsigned, value, 32 - width.bits);
}

function bitwise(
  node: typeof integers.and32,
  halves: (a: number, b: number) => number,
  exact: (a: bigint, b: bigint) => bigint,
): Intrinsic {
  return (use) => {
    const [left, right] = use.operands;
    const self = widthOf(use, use.self);
    if (self.bits <= 32 && widthOf(use, use.args[0]).bits <= 32) return wrapped(apply(node, left, right), self);
    const [lowest, highest] = self.safeRange;
    return apply(integers.compute, left, right, (a: Integer, b: Integer) => {
      if (typeof a === "number" && typeof b === "number") {
        const result = halves(Math.floor(a / HALF), Math.floor(b / HALF)) * HALF + (halves(a, b) >>> 0);
        if (result >= lowest && result <= highest) return result;
      }
      return self.wrap(exact(toBig(a), toBig(b)));
    });
  };
}

/** A negative count shifts the other way, and a count of the whole width or more gives zero. */
function shifter(width: Width, direction: 1 | -1): integers.Exact {
  const [lowest, highest] = width.safeRange;
  return (value, count) => {
    const places = direction * (typeof count === "number" ? count : Number(count));
    if (Math.abs(places) >= width.bits) return 0;
    if (typeof value === "number") {
      const scale = POWERS[Math.abs(places)];
      const result = places >= 0 ? value * scale : Math.floor(value / scale);
      if (result >= lowest && result <= highest) return result;
    }
    return width.wrap(places >= 0 ? toBig(value) << toBig(places) : toBig(value) >> toBig(-places));
  };
}

const xor = bitwise(integers.xor32, (a, b) => a ^ b, (a, b) => a ^ b);

export const bitIntrinsics: IntrinsicTable = {
  "core.&": bitwise(integers.and32, (a, b) => a & b, (a, b) => a & b),
  "core.|": bitwise(integers.or32, (a, b) => a | b, (a, b) => a | b),
  "core.^": xor,
  "core.~": (use) =>
    xor({ ...use, args: [use.context.types.builtins.int32], operands: [use.operands[0], constant(-1)] }),
  "core.<<": (use) => {
    const [value, count] = use.operands;
    const self = widthOf(use, use.self);
    if (self.bits > 32 || widthOf(use, use.args[0]).bits > 32) {
      return apply(integers.compute, value, count, shifter(self, 1));
    }
    return wrapped(apply(integers.shiftLeft32, value, count, shifter(self, 1)), self);
  },
  "core.>>": (use) => {
    const [value, count] = use.operands;
    const self = widthOf(use, use.self);
    const isPlain = self.kind === "i32" && widthOf(use, use.args[0]).bits <= 32;
    return apply(isPlain ? integers.shiftRight32 : integers.compute, value, count, shifter(self, -1));
  },
};
