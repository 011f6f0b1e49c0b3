// Questions about how steps use a slot, and the substitutions that rest on them.
import { write } from "../nodes/variables.js";
import { Routine, Slot, Step } from "./step.js";

/** The slot, if the step is an assignment. */
export function slotWritten(step: Step): Slot | null {
  return step.node === write ? (step.operands[1] as Slot) : null;
}

export function writes(step: Step, slot: Slot): boolean {
  const { operands } = step;
  if (slotWritten(step) === slot || operands[0] instanceof Routine) return true;
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at];
    if (operand instanceof Step ? writes(operand, slot) : operand === slot && step.form === "attempt") return true;
  }
  return false;
}

export function forEachWrite(step: Step, visit: (slot: Slot) => void): void {
  const { operands } = step;
  const assigns = step.node === write || step.form === "attempt";
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at];
    if (operand instanceof Step) forEachWrite(operand, visit);
    else if (assigns && operand instanceof Slot) visit(operand);
  }
}

/** How often each slot appears other than as the target of an assignment. */
export function countReads({ node, operands }: Step, counts = new Map<Slot, number>()): Map<Slot, number> {
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at];
    if (operand instanceof Step) countReads(operand, counts);
    else if (operand instanceof Slot) counts.set(operand, (counts.get(operand) ?? 0) + (node === write ? 0 : 1));
  }
  return counts;
}

export function countMatches(step: Step, matches: (step: Step) => boolean): number {
  const { operands } = step;
  let count = matches(step) ? 1 : 0;
  for (let at = 0; step.size > 1 && at < operands.length; at++) {
    const operand = operands[at];
    if (operand instanceof Step) count += countMatches(operand, matches);
  }
  return count;
}

/** Gives the step itself if no child changes. */
export function mapChildren(step: Step, change: (child: Step, index: number) => Step): Step {
  const { operands } = step;
  let changed: unknown[] | null = null;
  for (let at = 0; step.size > 1 && at < operands.length; at++) {
    const operand = operands[at];
    const child = operand instanceof Step ? change(operand, at) : operand;
    if (!Object.is(child, operand)) (changed ??= operands.slice())[at] = child;
  }
  return changed ? step.with(changed) : step;
}

/** Rewrites from the leaves up. `change` gives null to keep a step. */
export function replaceAll(step: Step, change: (step: Step) => Step | null): Step {
  const rebuilt = mapChildren(step, (child) => replaceAll(child, change));
  return change(rebuilt) ?? rebuilt;
}

/** `step` with `value` in the place of a read of `slot`, if that read comes before all that `value` could affect. */
export function replaceFirstRead(step: Step, slot: Slot, value: Step): Step | null {
  if (step.slotRead === slot) return value;
  const runsAll = step.form === "strict" || step.form === "sequence";
  if (!runsAll && step.form !== "branch" && step.form !== "jump" && step.form !== "shortCircuit") return null;
  for (let index = 0; index < step.operands.length; index++) {
    const operand = step.operands[index];
    if (!(operand instanceof Step)) return null;
    const replaced = replaceFirstRead(operand, slot, value);
    if (replaced) return step.with(step.operands.with(index, replaced));
    const isUnaffected = operand.isConstant || (operand.slotRead !== null && !writes(value, operand.slotRead));
    if (!runsAll || !isUnaffected) return null;
  }
  return null;
}
