import type { Instance } from "../../infer/instance.js";
import type { Call, Target, TypedNode } from "../../infer/typed-tree.js";
import type { Span } from "../../syntax/source.js";
import { isSubtype } from "../../types/subtyping.js";
import { packArguments } from "../build/unit.js";
import { both, branch, list, sequence, write } from "../plan/compose.js";
import { writes } from "../plan/uses.js";
import { constant, read, type Step } from "../plan/step.js";
import { testType } from "./conditions.js";
import type { Context, GivenBlock, Wanted } from "./context.js";
import { inline, shouldInline } from "./inlining.js";
import { copied, lowerOwned } from "./ownership.js";
import { callPrimitive } from "./primitives.js";
import { argumentTypesOf, receiverTypeOf } from "./signatures.js";

/** Gives an argument by its index, or the receiver, as a place of a type. */
type Operands = (index: number, type: Wanted) => Step;
const RECEIVER = -1;

interface Request {
  readonly call: Call;
  readonly block: GivenBlock | null;
  readonly operand: Operands;
}

export function lowerCall(context: Context, call: Call, wanted: Wanted): Step {
  const { unit } = context;
  const { repeats } = unit;
  // Code that is about to raise is not worth inlining.
  if (call.type.kind === "noReturn" && !call.block) unit.repeats = false;
  const operand: Operands = (index, type) =>
    index === RECEIVER ? context.lower(call.receiver as TypedNode, type) : lowerOwned(context, call.args[index], type);
  const block = call.block && { block: call.block, owner: context.activation };
  const step = call.targets.length === 1
    ? callTarget(context, { call, block, operand }, call.targets[0], wanted)
    : dispatch(context, { call, block, operand }, wanted);
  unit.repeats = repeats;
  return step;
}

/** Evaluates the operands once, then tests their tags against each target in turn. */
function dispatch(context: Context, { call, block, operand: evaluate }: Request, wanted: Wanted): Step {
  const nodes = call.receiver ? [call.receiver, ...call.args] : call.args;
  const first = call.receiver ? RECEIVER : 0;
  const values = nodes.map((node, index) => evaluate(first + index, node.type));
  const setup: Step[] = [];
  const sources = values.map((value, index): (() => Step) => {
    if (value.isConstant) return () => value;
    const known = value.slotRead;
    if (known && !values.slice(index + 1).some((later) => writes(later, known))) return () => read(known);
    const slot = context.slotFor(nodes[index].type);
    setup.push(write(slot, value));
    return () => read(slot);
  });
  const operand: Operands = (index, type) => context.convert(sources[index - first](), nodes[index - first].type, type);
  const applies = ({ receiverType, argTypes }: Target): Step =>
    (call.receiver ? [receiverType, ...argTypes] : argTypes).reduceRight((rest, type, index) => {
      if (!type || isSubtype(context.types, nodes[index].type, type)) return rest;
      return both(testType(context, sources[index](), nodes[index].type, type), rest);
    }, constant(true));
  const chosen = call.targets.reduceRight<Step | null>((otherwise, target) => {
    const step = callTarget(context, { call, block, operand }, target, wanted);
    return otherwise ? branch(applies(target), step, otherwise) : step;
  }, null);
  return sequence([...setup, chosen ?? context.fault(`No method '${call.name}' can take this call`, call.span)]);
}

function callTarget(context: Context, { call, block, operand }: Request, target: Target, wanted: Wanted): Step {
  const { instance, autocasts } = target;
  const receiverType = receiverTypeOf(instance);
  const receiver = call.receiver && operand(RECEIVER, receiverType);
  const args = argumentTypesOf(instance).map((type, index) => {
    const literal = autocasts?.get(index);
    if (literal) return context.lower(literal, type);
    // A number is only ever cast to a type that holds it exactly, and so as the same raw value.
    if (literal === null) {
      return context.convert(operand(index, target.argTypes[index]), instance.argTypes[index], type);
    }
    return operand(index, type);
  });
  const operands = receiverType ? [receiver ?? constant(null), ...args] : args;
  const steps = receiver && !receiverType ? [receiver] : [];
  if (!shouldInline(context, instance)) {
    steps.push(context.convert(callInstance(context, instance, operands, call.span), instance.type, wanted));
  } else if (wanted && instance.type === context.types.builtins.nil) {
    steps.push(inline(context, instance, operands, block, call.span, null), constant(null));
  } else steps.push(inline(context, instance, operands, block, call.span, wanted));
  return sequence(steps);
}

export function callInstance(context: Context, instance: Instance, operands: readonly Step[], span: Span): Step {
  if (instance.primitive === null) {
    return context.call(context.machine.unitOf(instance).call, packArguments(operands, list), span);
  }
  // What a collection holds may be shared with its copies, so it must not be changed in place.
  return copied(context, callPrimitive(context, instance, operands, span), instance.type);
}
