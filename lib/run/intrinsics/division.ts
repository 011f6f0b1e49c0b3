import { plainName } from "../../types/names.js";
import type { Type } from "../../types/type.js";
import * as integers from "../nodes/integers.js";
import { readField } from "../nodes/objects.js";
import { readCell, readGlobal } from "../nodes/variables.js";
import { apply } from "../plan/compose.js";
import { constant, type Step } from "../plan/step.js";
import type { Integer } from "../values.js";
import { type BigOperation, toBig } from "./bigints.js";
import type { Intrinsic, IntrinsicTable, Use } from "./intrinsic.js";
import { widthOf } from "./widths.js";

const floorModulo: BigOperation = (a, b) => {
  const remainder = a % b;
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder;
};

function exactDivision(use: Use, divide: BigOperation): integers.Exact {
  const width = widthOf(use, use.self);
  const raiser = use.context.raiserAt(use.span);
  return (a, b) => {
    if (b === 0) raiser.raise("DivisionByZeroError", "Division by 0");
    const result = divide(toBig(a), toBig(b));
    if (b === -1 && result > width.highest) {
      raiser.raise("ArgumentError", `Overflow: ${plainName(use.self as Type)}::MIN / -1`);
    }
    return width.check(result, raiser);
  };
}

function floored(int32: typeof integers.modulo32, anyWidth: typeof integers.modulo, divide: BigOperation): Intrinsic {
  return (use) => {
    const [left, right] = use.operands;
    const self = widthOf(use, use.self);
    const exactly = exactDivision(use, divide);
    if (self.kind === "i32" && widthOf(use, use.args[0]).fitsInt32) return apply(int32, left, right, exactly);
    return apply(anyWidth, left, right, exactly, self.safeRange[1]);
  };
}

function truncated(quick: (a: number, b: number) => number, divide: BigOperation): Intrinsic {
  return (use) => {
    const exactly = exactDivision(use, divide);
    return apply(integers.compute, use.operands[0], use.operands[1], (a: Integer, b: Integer) =>
      (typeof a === "number" && typeof b === "number" && b > 0 ? quick(a, b) + 0 : exactly(a, b)));
  };
}

const modulo = floored(integers.modulo32, integers.modulo, floorModulo);

/** `(a * b + c) % m`, the step of modular arithmetic: its product is often too large for a double. */
function fusedModulo(use: Use): Step | null {
  const [dividend, modulus] = use.operands;
  const sum = dividend.node === integers.add ? dividend : null;
  const product = sum ? sum.child(0) : dividend;
  const addend = sum ? sum.child(1) : constant(0);
  // The product's overflow is raised later than it would be, so what runs meanwhile must not show.
  if (product.node !== integers.multiply || !isQuiet(addend) || !isQuiet(modulus)) return null;
  if (product.operands[3] !== Number.MAX_SAFE_INTEGER || widthOf(use, use.self).bits < 64) return null;
  const multiply = product.operands[4] as integers.Exact;
  const add = sum?.operands[4] as integers.Exact | undefined;
  const divide = exactDivision(use, floorModulo);
  return apply(integers.multiplyAddModulo, product.child(0), product.child(1), addend, modulus, (a, b, c, m) =>
    divide(add ? add(multiply(a, b), c) : multiply(a, b), m));
}

function isQuiet(step: Step): boolean {
  if (step.node === readField || step.node === readCell) return isQuiet(step.child(0));
  return step.isConstant || step.slotRead !== null || step.node === readGlobal;
}

export const divisionIntrinsics: IntrinsicTable = {
  "core.//": floored(integers.floorDivide32, integers.floorDivide, (a, b) => (a - floorModulo(a, b)) / b),
  "core.%": (use) => fusedModulo(use) ?? modulo(use),
  "core.tdiv": truncated((a, b) => Math.trunc(a / b), (a, b) => a / b),
  "core.remainder": truncated((a, b) => a % b, (a, b) => a % b),
};
