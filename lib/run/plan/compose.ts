// Builds plans. Jumps are kept out of operands and conditions, so that expressions never have to test for one.
import type { Factory } from "../nodes/code.js";
import * as control from "../nodes/control.js";
import * as lists from "../nodes/lists.js";
import { write as writeNode } from "../nodes/variables.js";
import { constant, type Operands, read, Slot, type SlotKind, Step, type Target } from "./step.js";

export const LIST_NODES: readonly (Factory | null)[] = [
  lists.list0,
  lists.list1,
  lists.list2,
  lists.list3,
  lists.list4,
];
const LONGEST_LIST = 256;

/** A node that runs each of its children once, from left to right. */
export function apply<Params extends unknown[]>(
  node: (...params: Params) => unknown,
  ...operands: Operands<Params>
): Step {
  return applyTo(node as unknown as Factory, operands);
}

export function applyTo(node: Factory, operands: readonly unknown[]): Step {
  const step = new Step("strict", node, operands);
  if (!step.jumps) return step;
  const lastJumping = operands.findLastIndex((operand) => operand instanceof Step && operand.jumps);
  const before: Step[] = [];
  const settled = operands.map((operand, index) => {
    if (index > lastJumping || !(operand instanceof Step) || operand.isConstant) return operand;
    const slot = new Slot("other");
    before.push(write(slot, operand));
    return read(slot);
  });
  return sequence([...before, step.with(settled)]);
}

/** Gives the last step's value. */
export function sequence(steps: readonly Step[]): Step {
  const kept: Step[] = [];
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at];
    const previous = kept.length > 0 ? kept[kept.length - 1] : null;
    if (previous?.alwaysJumps) break;
    if (previous && (previous.isConstant || previous.slotRead)) kept.pop();
    if (step.form !== "sequence") kept.push(step);
    else for (let inner = 0; inner < step.operands.length; inner++) kept.push(step.child(inner));
  }
  if (kept.length <= 1) return kept[0] ?? constant(null);
  return new Step("sequence", null, kept);
}

/** `condition` gives a boolean. */
export function branch(condition: Step, then: Step, otherwise: Step): Step {
  if (condition.isConstant) return condition.operands[0] ? then : otherwise;
  if (condition.node === control.not) return branch(condition.child(0), otherwise, then);
  if (condition.form === "sequence") return mapLast(condition, (last) => branch(last, then, otherwise));
  if (condition.jumps) return withValue(condition, "other", (value) => branch(value(), then, otherwise));
  if (then.isConstant && otherwise.isConstant && then.operands[0] === true && otherwise.operands[0] === false) {
    return condition;
  }
  return new Step("branch", null, [condition, then, otherwise]);
}

export function not(condition: Step): Step {
  if (condition.isConstant) return constant(!condition.operands[0]);
  return condition.node === control.not ? condition.child(0) : apply(control.not, condition);
}

export function both(left: Step, right: Step): Step {
  return branch(left, right, constant(false));
}

export function either(left: Step, right: Step): Step {
  return branch(left, constant(true), right);
}

export function write(slot: Slot, value: Step): Step {
  return intoResults(value, (result) => new Step("strict", writeNode, [result, slot]));
}

export function jump(target: Target, value: Step): Step {
  return intoResults(value, (result) => {
    if (!result.jumps) return new Step("jump", null, [result, target]);
    return withValue(result, target.slot?.kind ?? "other", (settled) => jump(target, settled()));
  });
}

/** Moves what is done with a value into the paths that give one, past those that jump. */
function intoResults(value: Step, use: (result: Step) => Step): Step {
  if (value.alwaysJumps) return value;
  if (value.jumps && value.form === "sequence") return mapLast(value, (last) => intoResults(last, use));
  if (value.jumps && value.form === "branch") {
    return branch(value.child(0), intoResults(value.child(1), use), intoResults(value.child(2), use));
  }
  return use(value);
}

export function mapLast(steps: Step, change: (last: Step) => Step): Step {
  return sequence([...(steps.operands.slice(0, -1) as Step[]), change(steps.operands.at(-1) as Step)]);
}

/** Evaluates `value` once for several uses, which must come before anything that may assign to a variable. */
export function withValue(value: Step, kind: SlotKind, use: (value: () => Step) => Step): Step {
  if (value.isConstant) return use(() => value);
  const known = value.slotRead ?? (value.node === writeNode ? (value.operands[1] as Slot) : null);
  const slot = known ?? new Slot(kind);
  return sequence([known ? value : write(slot, value), use(() => read(slot))]);
}

/** Gives a new JavaScript array. */
export function list(items: readonly Step[]): Step {
  if (items.length < LIST_NODES.length) return applyTo(LIST_NODES[items.length] as Factory, items);
  if (items.every((item) => item.isConstant)) return apply(lists.copyList, items.map((item) => item.operands[0]));
  if (items.length <= LONGEST_LIST) return applyTo(lists.longList, items);
  const middle = items.length >> 1;
  return apply(lists.joinLists, list(items.slice(0, middle)), list(items.slice(middle)));
}

/** Joins steps pairwise into a tree of logarithmic depth. */
export function balanced(steps: readonly Step[], join: (left: Step, right: Step) => Step): Step {
  if (steps.length === 1) return steps[0];
  const middle = steps.length >> 1;
  return join(balanced(steps.slice(0, middle), join), balanced(steps.slice(middle), join));
}
