// Drops the assignments that nothing reads, by walking a plan backwards.
import { finishWith } from "../nodes/tiers.js";
import { Slot, Step } from "./step.js";
import { countReads, mapChildren, slotWritten } from "./uses.js";

/** `live` holds the slots that may be read after the step, and is left with those that may be read from its start. */
export function dropDeadStores(step: Step, live = new Set<Slot>()): Step {
  const assigned = slotWritten(step);
  if (assigned && !live.delete(assigned)) return dropDeadStores(step.child(0), live);
  const { form, operands } = step;
  // An exception may lead from any point of these to their second part.
  const isInterruptible = form === "attempt" || step.node === finishWith;
  if (isInterruptible || form === "loop") {
    countReads(step).forEach((count, slot) => count > 0 && live.add(slot));
    return isInterruptible ? step : mapChildren(step, (child) => dropDeadStores(child, new Set(live)));
  }
  const after = form === "branch" || form === "shortCircuit" ? new Set(live) : null;
  let changed: unknown[] | null = null;
  for (let at = operands.length - 1; at >= 0; at--) {
    const operand = operands[at];
    if (operand instanceof Slot && !assigned) live.add(operand);
    if (!(operand instanceof Step)) continue;
    const child = after && at > 0 ? dropInOptional(operand, after, live) : dropDeadStores(operand, live);
    if (child !== operand) (changed ??= operands.slice())[at] = child;
  }
  return changed ? step.with(changed) : step;
}

/** For a step that may be skipped, whose assignments therefore hide no earlier ones. */
function dropInOptional(step: Step, after: ReadonlySet<Slot>, live: Set<Slot>): Step {
  if (step.isConstant) return step;
  const own = new Set(after);
  const changed = dropDeadStores(step, own);
  own.forEach((slot) => live.add(slot));
  return changed;
}
