// Saves the slot of an inlined parameter that is used once, and before anything else happens.
import { write } from "../nodes/variables.js";
import { type Slot, Step } from "./step.js";

/** `body` with `value` in the place of its only read of `slot`; null if that would change the order of effects. */
export function forward(body: Step, slot: Slot, value: Step): Step | null {
  if (slot.reads !== 1 || value.jumps) return null;
  return replaceFirst(body, slot, value);
}

function replaceFirst(step: Step, slot: Slot, value: Step): Step | null {
  if (step.slotRead === slot) return value;
  const runsAll = step.form === "strict" || step.form === "sequence";
  if (!runsAll && step.form !== "branch" && step.form !== "jump") return null;
  for (const [index, operand] of step.operands.entries()) {
    if (!(operand instanceof Step)) return null;
    const replaced = replaceFirst(operand, slot, value);
    if (replaced) return step.with(step.operands.with(index, replaced));
    if (!runsAll || !isUnaffectedBy(operand, value)) return null;
  }
  return null;
}

function isUnaffectedBy(step: Step, other: Step): boolean {
  const slot = step.slotRead;
  return step.isConstant || (slot !== null && !writes(other, slot));
}

export function writes(step: Step, slot: Slot): boolean {
  if (step.node === write && step.operands[1] === slot) return true;
  return step.operands.some((operand) => (operand instanceof Step ? writes(operand, slot) : operand === slot && step.form === "attempt"));
}
