// Recognises the loops that `times`, `each` and their like come down to.
import * as arrays from "../nodes/arrays.js";
import { loop as plainLoop } from "../nodes/control.js";
import * as floats from "../nodes/floats.js";
import * as integers from "../nodes/integers.js";
import { sequence } from "../plan/compose.js";
import type { Slot, Step } from "../plan/step.js";
import { slotWritten, writes } from "../plan/uses.js";
import { fitsInt32 } from "../values.js";

/** A loop that adds one to `index` after each turn, for as long as that is below `limit` plus `slack`. */
export interface Count {
  readonly index: Slot;
  readonly limit: Step;
  readonly slack: 0 | 1;
  /** No turn changes the limit. */
  readonly isFixed: boolean;
  readonly turn: Step;
}

export function countOf(loop: Step): Count | null {
  const [condition, body] = [loop.child(0), loop.child(1)];
  const isInclusive = condition.node === integers.lessOrEqual;
  if (loop.node !== plainLoop || body.form !== "sequence" || (!isInclusive && condition.node !== integers.less)) {
    return null;
  }
  const index = condition.child(0).slotRead;
  const limit = condition.child(1);
  const steps = body.operands as readonly Step[];
  if (index?.kind !== "int32" || !isInt32(limit) || !addsOne(steps[steps.length - 1], index, isInclusive)) return null;
  const turn = sequence(steps.slice(0, -1));
  if (writes(turn, index) || writes(limit, index)) return null;
  const isFixed = limit.isConstant || (limit.slotRead !== null && !writes(body, limit.slotRead));
  return { index, limit, slack: isInclusive ? 1 : 0, isFixed, turn };
}

function isInt32(limit: Step): boolean {
  if (limit.isConstant) return fitsInt32(limit.operands[0]);
  return limit.node === arrays.size || limit.slotRead?.kind === "int32";
}

/** An index that stays below an Int32 cannot overflow. One that reaches it can, unless its sum is unchecked. */
function addsOne(step: Step, index: Slot, reachesLimit: boolean): boolean {
  if (slotWritten(step) !== index) return false;
  const sum = step.child(0);
  const mayOverflow = sum.node === integers.add32 || sum.node === integers.wrappingAdd32;
  if (mayOverflow ? reachesLimit : sum.node !== floats.add) return false;
  return sum.child(0).slotRead === index && sum.child(1).isConstant && sum.child(1).operands[0] === 1;
}
