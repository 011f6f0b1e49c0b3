// Chooses the node for each step. Fewer, larger nodes are quicker to walk, and quicker for V8 to optimise.
import type { GlobalCell } from "../globals.js";
import * as calls from "../nodes/calls.js";
import type { Factory, Frame } from "../nodes/code.js";
import * as control from "../nodes/control.js";
import * as objects from "../nodes/objects.js";
import * as variables from "../nodes/variables.js";
import { constant, type Slot, Step } from "../plan/step.js";

const SEQUENCES = [control.sequence2, control.sequence3, control.sequence4, control.sequence5, control.sequence6];
const LONGEST_SEQUENCE = SEQUENCES.length + 1;
const ENTRIES = [calls.enter0, calls.enter1, calls.enter2, calls.enter3, calls.enter4, calls.enter5];

/** A step with a node to build, which does the same as `step`. */
export function select(step: Step): Step {
  if (step.form === "sequence") return selectSequence(step.operands as readonly Step[]);
  if (step.form === "branch") {
    const [condition, then, otherwise] = step.operands as readonly Step[];
    if (otherwise.isConstant) return built(control.branchOrConstant, [condition, then, otherwise.operands[0]]);
    if (then.isConstant) return built(control.constantOrBranch, [condition, then.operands[0], otherwise]);
    return built(control.branch, step.operands);
  }
  const local = (step.node === objects.readField || step.node === objects.writeField) && step.child(0).slotRead;
  if (local) {
    return built(
      step.node === objects.readField ? objects.readLocalField : objects.writeLocalField,
      step.operands.with(0, local),
    );
  }
  if (step.node === variables.readGlobal) {
    const cell = step.operands[0] as GlobalCell;
    if (cell.isSettled) return constant(cell.value);
  }
  return step;
}

export function entryOf(params: readonly Slot[], body: Step, newFrame: () => Frame): Step {
  return built(ENTRIES[params.length], [...params, body, newFrame]);
}

function selectSequence(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0];
  if (steps.length <= LONGEST_SEQUENCE) return built(SEQUENCES[steps.length - 2], steps);
  const groups: Step[] = [];
  for (let start = 0; start < steps.length; start += LONGEST_SEQUENCE) {
    groups.push(selectSequence(steps.slice(start, start + LONGEST_SEQUENCE)));
  }
  return selectSequence(groups);
}

function built(node: Factory, operands: readonly unknown[]): Step {
  return new Step("strict", node, operands);
}
