// Chooses the node for each step. Fewer, larger nodes are quicker to walk, and quicker for V8 to optimise.
import * as calls from "../nodes/calls.js";
import type { Frame } from "../nodes/code.js";
import * as control from "../nodes/control.js";
import * as branches from "../nodes/fused-branches.js";
import { branchOnField, fieldDiffers, fieldEquals } from "../nodes/fused-fields.js";
import { localHasTag, localIsNotNil } from "../nodes/fused.js";
import { passesTest } from "../nodes/objects.js";
import { settledGlobal } from "../plan/simplify.js";
import type { Slot, Step } from "../plan/step.js";
import { slotWritten } from "../plan/uses.js";
import type { FrameLayout } from "./frame-layout.js";
import { built, fuse } from "./fusion.js";

const SEQUENCES = [control.sequence2, control.sequence3, control.sequence4, control.sequence5, control.sequence6];
const LONGEST_SEQUENCE = SEQUENCES.length + 1;
const ENTRIES = [calls.enter0, calls.enter1, calls.enter2, calls.enter3, calls.enter4, calls.enter5];

/** A step with a node to build, which does the same as `step`. */
export function select(step: Step, layout: FrameLayout): Step {
  if (step.form === "sequence") {
    const steps = step.operands as readonly Step[];
    const kept = steps.filter((one, index) => index === steps.length - 1 || !copiesInPlace(one, layout));
    return kept.length === 1 ? select(kept[0], layout) : selectSequence(kept);
  }
  if (step.form === "branch") return selectBranch(step.child(0), step.child(1), step.child(2));
  // A constant may have got its value since the plan was made.
  return settledGlobal(step) ?? fuse(step);
}

export function entryOf(params: readonly Slot[], body: Step, newFrame: () => Frame): Step {
  return built(ENTRIES[params.length], [...params, body, newFrame]);
}

/** A slot often takes over the index of the one that it is copied from. */
function copiesInPlace(step: Step, layout: FrameLayout): boolean {
  const target = slotWritten(step);
  const source = target && step.child(0).slotRead;
  return target !== null && source !== null && layout.indexOf(source) === layout.indexOf(target);
}

function selectSequence(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0];
  if (steps.length === 2 && steps[1].isConstant) return built(branches.thenConstant, [steps[0], steps[1].operands[0]]);
  if (steps.length <= LONGEST_SEQUENCE) return built(SEQUENCES[steps.length - 2], steps);
  const groups: Step[] = [];
  for (let start = 0; start < steps.length; start += LONGEST_SEQUENCE) {
    groups.push(selectSequence(steps.slice(start, start + LONGEST_SEQUENCE)));
  }
  return selectSequence(groups);
}

function selectBranch(condition: Step, then: Step, otherwise: Step): Step {
  const { node, operands } = fuse(condition);
  const local = node === passesTest ? condition.child(0).slotRead : null;
  if (local) return built(branches.branchOnTest, [local, operands[1], then, otherwise]);
  if (otherwise.isConstant) {
    return node === localIsNotNil
      ? built(branches.unlessNil, [operands[0], then, otherwise.operands[0]])
      : built(branches.branchOrConstant, [condition, then, otherwise.operands[0]]);
  }
  if (then.isConstant) return built(branches.constantOrBranch, [condition, then.operands[0], otherwise]);
  if (node === localHasTag) return built(branches.branchOnTag, [...operands, then, otherwise]);
  if (node === fieldEquals) return built(branchOnField, [...operands, then, otherwise]);
  if (node === fieldDiffers) return built(branchOnField, [...operands, otherwise, then]);
  return built(control.branch, [condition, then, otherwise]);
}
