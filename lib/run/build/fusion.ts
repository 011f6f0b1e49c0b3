// Merges a step with children that only read a variable, a field or a constant.
import * as arrays from "../nodes/arrays.js";
import * as calls from "../nodes/calls.js";
import type { Factory } from "../nodes/code.js";
import * as control from "../nodes/control.js";
import * as floats from "../nodes/floats.js";
import * as fields from "../nodes/fused-fields.js";
import * as fused from "../nodes/fused.js";
import * as integers from "../nodes/integers.js";
import * as objects from "../nodes/objects.js";
import * as variables from "../nodes/variables.js";
import { constant, type Slot, Step } from "../plan/step.js";

/** Gives a step that does the same with fewer nodes, or null. `first` is the step's first child. */
type Fusion = (first: Step, step: Step) => Step | null;

const FUSIONS = new Map<Factory | null, Fusion>([
  [objects.readField, fuseFieldRead],
  [objects.writeField, fuseFieldWrite],
  [objects.isNil, (value) => fuseEquality(value, constant(null))],
  [objects.isNotNil, fuseNilTest],
  [objects.hasTag, (value, step) => withLocal(fused.localHasTag, value, step)],
  [objects.same, (left, step) => fuseEquality(left, step.child(1))],
  [integers.equal, (left, step) => fuseEquality(left, step.child(1))],
  [integers.less, (left, step) => fuseLess(left, step.child(1))],
  [integers.greater, (left, step) => fuseLess(step.child(1), left)],
  [integers.lessOrEqual, (left, step) => fuseAtMost(left, step.child(1))],
  [integers.greaterOrEqual, (left, step) => fuseAtMost(step.child(1), left)],
  [integers.add32, fuseAddition],
  [integers.subtract32, fuseAddition],
  [arrays.size, fuseSize],
  [arrays.fetch, fuseFetch],
  [control.orElse, (value, step) => withLocalField(fields.localFieldOrElse, value, step)],
  [variables.write, fuseWrite],
  [calls.call1, (_, step) => fuseCall(fused.callWithLocal, step, 1)],
  [calls.call2, (_, step) => fuseCall(fused.callWithLocals2, step, 2)],
  [calls.call3, (_, step) => fuseCall(fused.callWithLocals3, step, 3)],
]);

export function fuse(step: Step): Step {
  return FUSIONS.get(step.node)?.(step.child(0), step) ?? step;
}

export function built(node: Factory, operands: readonly unknown[]): Step {
  return new Step("strict", node, operands);
}

function fuseFieldRead(object: Step, step: Step): Step | null {
  return withLocal(fields.readLocalField, object, step) ?? withLocalField(fields.readInnerField, object, step);
}

function fuseFieldWrite(object: Step, step: Step): Step | null {
  const local = object.slotRead;
  if (!local) return withLocalField(fields.storeInInner, object, step);
  const value = step.child(1);
  const field = step.operands[2];
  if (value.isConstant) return built(fields.storeConstant, [local, value.operands[0], field]);
  if (value.slotRead) return built(fields.storeLocal, [local, value.slotRead, field]);
  const { node, operands } = fuse(value);
  return node === fields.addToField32 && operands[0] === local && operands[1] === field
    ? built(fields.incrementField32, operands)
    : built(fields.writeLocalField, [local, value, field]);
}

function fuseWrite(value: Step, step: Step): Step | null {
  const slot = step.operands[1] as Slot;
  if (value.isConstant) return built(fused.writeConstant, [value.operands[0], slot]);
  if (value.node === control.orElse && !localFieldOf(value.child(0)))
    return built(fused.writeOrElse, [...value.operands, slot]);
  return (
    withLocal(fused.copyLocal, value, step) ??
    withLocalField(fields.copyLocalField, value, step) ??
    fuseIncrement(value, slot)
  );
}

function fuseIncrement(value: Step, slot: Slot): Step | null {
  const { node, operands } = value;
  if (node === integers.add32 || node === integers.subtract32) {
    const sum = fuse(value);
    return sum.node === fused.addToLocal32 && sum.operands[0] === slot ? built(fused.increment32, sum.operands) : null;
  }
  if (node !== floats.add && node !== integers.wrappingAdd32) return null;
  if (value.child(0).slotRead !== slot || !value.child(1).isConstant) return null;
  const addend = (operands[1] as Step).operands[0];
  return built(node === floats.add ? fused.increment : fused.wrappingIncrement32, [slot, addend]);
}

function fuseAddition(left: Step, step: Step): Step | null {
  const right = step.child(1);
  if (!right.isConstant) return null;
  const given = right.operands[0] as number;
  const sum = built(fused.addConstant32, [left, step.node === integers.add32 ? given : 0 - given, step.operands[2]]);
  return withLocal(fused.addToLocal32, left, sum) ?? withLocalField(fields.addToField32, left, sum) ?? sum;
}

function fuseNilTest(value: Step, step: Step): Step | null {
  const field = localFieldOf(value);
  return field ? built(fields.fieldDiffers, [...field, null]) : withLocal(fused.localIsNotNil, value, step);
}

function fuseEquality(left: Step, right: Step): Step | null {
  if (left.isConstant && !right.isConstant) return fuseEquality(right, left);
  const local = right.slotRead;
  if (local) return withLocals(fused.localsEqual, left, right) ?? built(fused.equalsLocal, [left, local]);
  if (!right.isConstant) return withFields(fields.fieldsEqual, left, right);
  const test = built(fused.equalsConstant, [left, right.operands[0]]);
  return withLocal(fused.localEquals, left, test) ?? withLocalField(fields.fieldEquals, left, test) ?? test;
}

/** No operand that it takes has an effect, so they may come in either order. */
function fuseLess(left: Step, right: Step): Step | null {
  const local = left.slotRead;
  const array = right.node === arrays.size ? right.child(0).slotRead : null;
  if (local && array) return built(fused.localIsIndex, [local, array]);
  if (local && right.isConstant) return built(fused.localIsBelow, [local, right.operands[0]]);
  if (left.isConstant && right.slotRead) return built(fused.localIsAbove, [right.slotRead, left.operands[0]]);
  return withLocals(fused.localIsLess, left, right) ?? withFields(fields.fieldIsLess, left, right);
}

function fuseAtMost(left: Step, right: Step): Step | null {
  if (left.slotRead && right.isConstant) return built(fused.localIsUpTo, [left.slotRead, right.operands[0]]);
  if (left.isConstant && right.slotRead) return built(fused.localIsFrom, [right.slotRead, left.operands[0]]);
  return withLocals(fused.localIsAtMost, left, right);
}

function fuseSize(array: Step): Step | null {
  const field = arrayFieldOf(array);
  return field && built(fields.sizeOfField, field);
}

function fuseFetch(array: Step, step: Step): Step | null {
  const index = step.child(1).slotRead;
  if (!index) return null;
  const field = arrayFieldOf(array);
  const raiser = step.operands[2];
  return field
    ? built(fields.fetchFromField, [...field, index, raiser])
    : built(fused.fetchAtLocal, [array, index, raiser]);
}

function fuseCall(node: Factory, { operands }: Step, count: number): Step | null {
  const locals = operands.map((operand, at) => (at < count ? (operand as Step).slotRead : operand));
  return locals.includes(null) ? null : built(node, locals);
}

/** The variable and the field, if the step only reads that field. */
function localFieldOf(step: Step): readonly [Slot, unknown] | null {
  const local = step.node === objects.readField ? step.child(0).slotRead : null;
  return local && [local, step.operands[1]];
}

/** The same for an array, with what stands in if the field is nil. */
function arrayFieldOf(step: Step): readonly unknown[] | null {
  const hasFallback = step.node === control.orElse;
  const field = localFieldOf(hasFallback ? step.child(0) : step);
  return field && [...field, hasFallback ? step.child(1) : constant(null)];
}

function withLocal(node: Factory, first: Step, { operands }: Step): Step | null {
  return first.slotRead && built(node, operands.with(0, first.slotRead));
}

function withLocalField(node: Factory, first: Step, { operands }: Step): Step | null {
  const field = localFieldOf(first);
  return field && built(node, [...field, ...operands.slice(1)]);
}

function withLocals(node: Factory, left: Step, right: Step): Step | null {
  return left.slotRead && right.slotRead && built(node, [left.slotRead, right.slotRead]);
}

function withFields(node: Factory, left: Step, right: Step): Step | null {
  const first = localFieldOf(left);
  const second = localFieldOf(right);
  return first && second && built(node, [...first, ...second]);
}
