import type { If, Jump, Labelled, Sequence, While } from "../../infer/typed-tree.js";
import { loop } from "../nodes/control.js";
import { branch, jump, sequence } from "../plan/compose.js";
import { labelled } from "../plan/jumps.js";
import { constant, Step } from "../plan/step.js";
import { lowerCondition } from "./conditions.js";
import type { Context, Wanted } from "./context.js";

export function lowerSequence(context: Context, { body }: Sequence, wanted: Wanted): Step {
  return sequence(body.map((node, index) => context.lower(node, index === body.length - 1 ? wanted : null)));
}

export function lowerIf(context: Context, node: If, wanted: Wanted): Step {
  const condition = lowerCondition(context, node.condition);
  if (condition.isConstant) return context.lower(condition.operands[0] ? node.then : node.else, wanted);
  return branch(condition, context.lower(node.then, wanted), context.lower(node.else, wanted));
}

export function lowerWhile(context: Context, node: While): Step {
  const { unit, machine } = context;
  const { loopDepth, repeats } = unit;
  unit.loopDepth++;
  unit.repeats = true;
  const condition = lowerCondition(context, node.condition);
  const body = context.interruptible(context.lower(node.body, null));
  unit.loopDepth = loopDepth;
  unit.repeats = repeats;
  const repeat = (test: Step, turn: Step): Step =>
    sequence([new Step("loop", loop, [test, turn, machine.checkMemory, loopDepth]), constant(null)]);
  if (!condition.jumps) return repeat(condition, body);
  const end = context.newTarget(null);
  return labelled(end, repeat(constant(true), branch(condition, body, jump(end, constant(null)))));
}

export function lowerLabelled(context: Context, node: Labelled, wanted: Wanted): Step {
  const target = context.newTarget(wanted);
  context.activation.landings.set(node.label, { target, wanted });
  return labelled(target, context.lower(node.body, wanted));
}

export function lowerJump(context: Context, node: Jump): Step {
  const landing = context.activation.landings.get(node.label);
  if (!landing) throw new TypeError("a jump leads out of its method");
  return jump(landing.target, context.lower(node.value, landing.wanted));
}
