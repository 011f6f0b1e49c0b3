// Reads a constant, or the original, in place of a slot that is known to hold a copy of it.
import { read, type Slot, type Step } from "./step.js";
import { forEachWrite, mapChildren, slotWritten } from "./uses.js";

/** What slots hold: a constant, or the read of another slot. */
type Known = Map<Slot, Step>;

export function propagateCopies(step: Step, known: Known = new Map()): Step {
  const { form, slotRead } = step;
  if (slotRead) {
    const value = known.get(slotRead);
    return value?.slotRead ? read(value.slotRead) : (value ?? step);
  }
  if (step.size === 1) return step;
  if (form === "strict" || form === "sequence") {
    const changed = mapChildren(step, (child) => propagateCopies(child, known));
    const assigned = slotWritten(changed);
    if (assigned) learn(known, assigned, changed.child(0));
    return changed;
  }
  // The children of the other forms may run in part, or again, so they rely only on what none of them changes.
  if (known.size > 0) forEachWrite(step, (slot) => forget(known, slot));
  return mapChildren(step, (child) => propagateCopies(child, child.size === 1 ? known : new Map(known)));
}

function learn(known: Known, slot: Slot, value: Step): void {
  forget(known, slot);
  if (value.isConstant || (value.slotRead && value.slotRead !== slot)) known.set(slot, value);
}

function forget(known: Known, slot: Slot): void {
  known.delete(slot);
  known.forEach((value, copy) => {
    if (value.slotRead === slot) known.delete(copy);
  });
}
