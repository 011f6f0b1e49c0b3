// Chooses the node for each step. Fewer, larger nodes are quicker to walk, and quicker for V8 to optimise.
import * as calls from "../nodes/calls.js";
import type { Factory, Frame } from "../nodes/code.js";
import * as control from "../nodes/control.js";
import * as fused from "../nodes/fused.js";
import * as integers from "../nodes/integers.js";
import * as objects from "../nodes/objects.js";
import * as variables from "../nodes/variables.js";
import { settledGlobal } from "../plan/simplify.js";
import { type Slot, Step } from "../plan/step.js";

const SEQUENCES = [control.sequence2, control.sequence3, control.sequence4, control.sequence5, control.sequence6];
const LONGEST_SEQUENCE = SEQUENCES.length + 1;
const ENTRIES = [calls.enter0, calls.enter1, calls.enter2, calls.enter3, calls.enter4, calls.enter5];

/** Gives a step that does the same with fewer nodes, or null. */
type Fusion = (first: Step, step: Step) => Step | null;

const FUSIONS = new Map<Factory | null, Fusion>([
  [objects.readField, fuseFieldRead],
  [objects.writeField, (object, step) => withLocal(fused.writeLocalField, object, step)],
  [objects.isNotNil, (value, step) => withLocal(fused.localIsNotNil, value, step)],
  [objects.hasTag, (value, step) => withLocal(fused.localHasTag, value, step)],
  [control.orElse, (value, step) => withLocalField(fused.localFieldOrElse, value, step)],
  [variables.write, fuseWrite],
  [objects.same, fuseEquality],
  [integers.equal, fuseEquality],
  [integers.less, (_, step) => withTwoLocals(fused.localIsLess, step)],
  [integers.add32, (value, step) => fuseAddition(value, step, 1)],
  [integers.subtract32, (value, step) => fuseAddition(value, step, -1)],
]);

/** A step with a node to build, which does the same as `step`. */
export function select(step: Step): Step {
  if (step.form === "sequence") return selectSequence(step.operands as readonly Step[]);
  if (step.form === "branch") return selectBranch(step.child(0), step.child(1), step.child(2));
  // A constant may have got its value since the plan was made.
  return settledGlobal(step) ?? FUSIONS.get(step.node)?.(step.child(0), step) ?? step;
}

export function entryOf(params: readonly Slot[], body: Step, newFrame: () => Frame): Step {
  return built(ENTRIES[params.length], [...params, body, newFrame]);
}

function selectSequence(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0];
  if (steps.length === 2 && steps[1].isConstant) return built(fused.thenConstant, [steps[0], steps[1].operands[0]]);
  if (steps.length <= LONGEST_SEQUENCE) return built(SEQUENCES[steps.length - 2], steps);
  const groups: Step[] = [];
  for (let start = 0; start < steps.length; start += LONGEST_SEQUENCE) {
    groups.push(selectSequence(steps.slice(start, start + LONGEST_SEQUENCE)));
  }
  return selectSequence(groups);
}

function selectBranch(condition: Step, then: Step, otherwise: Step): Step {
  if (otherwise.isConstant) return built(fused.branchOrConstant, [condition, then, otherwise.operands[0]]);
  if (then.isConstant) return built(fused.constantOrBranch, [condition, then.operands[0], otherwise]);
  return built(control.branch, [condition, then, otherwise]);
}

function fuseFieldRead(object: Step, step: Step): Step | null {
  return withLocal(fused.readLocalField, object, step) ?? withLocalField(fused.readInnerField, object, step);
}

function fuseWrite(value: Step, step: Step): Step | null {
  if (value.isConstant) return built(fused.writeConstant, step.operands.with(0, value.operands[0]));
  return withLocal(fused.copyLocal, value, step) ?? withLocalField(fused.copyLocalField, value, step);
}

function fuseEquality(left: Step, step: Step): Step | null {
  const right = step.child(1);
  return right.isConstant
    ? built(fused.equalsConstant, [left, right.operands[0]])
    : withTwoLocals(fused.localsEqual, step);
}

function fuseAddition(value: Step, step: Step, sign: 1 | -1): Step | null {
  const right = step.child(1);
  if (!right.isConstant) return null;
  const rest = [sign * (right.operands[0] as number) + 0, step.operands[2]];
  return value.slotRead
    ? built(fused.addToLocal32, [value.slotRead, ...rest])
    : built(fused.addConstant32, [value, ...rest]);
}

function withLocal(node: Factory, first: Step, { operands }: Step): Step | null {
  return first.slotRead && built(node, operands.with(0, first.slotRead));
}

function withLocalField(node: Factory, first: Step, { operands }: Step): Step | null {
  const local = first.node === objects.readField ? first.child(0).slotRead : null;
  return local && built(node, [local, first.operands[1], ...operands.slice(1)]);
}

function withTwoLocals(node: Factory, step: Step): Step | null {
  const [left, right] = [step.child(0).slotRead, step.child(1).slotRead];
  return left && right && built(node, [left, right]);
}

function built(node: Factory, operands: readonly unknown[]): Step {
  return new Step("strict", node, operands);
}
