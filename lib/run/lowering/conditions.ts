import type { Cast, Logical, TypedNode } from "../../infer/typed-tree.js";
import { plainName } from "../../types/names.js";
import { falseyPart, isOpen } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, isExact, membersOf, type Type } from "../../types/type.js";
import * as objects from "../nodes/objects.js";
import { apply, both, branch, either, mapLast, not, sequence, withValue } from "../plan/compose.js";
import { constant, type Step } from "../plan/step.js";
import { TagTest } from "../representation/tag-test.js";
import { slotKindOf } from "../representation/tags.js";
import { describeSpan } from "../trail.js";
import type { Value } from "../values.js";
import type { Context, Wanted } from "./context.js";

/** A step that gives whether the node is truthy. */
export function lowerCondition(context: Context, node: TypedNode): Step {
  switch (node.kind) {
    case "And": return both(lowerCondition(context, node.left), lowerCondition(context, node.right));
    case "Or": return either(lowerCondition(context, node.left), lowerCondition(context, node.right));
    case "Not": return not(lowerCondition(context, node.value));
    case "IsA": return testType(context, context.lower(node.value, node.value.type), node.value.type, node.target);
    case "Remark": return lowerCondition(context, node.body);
    default: return testTruth(context, context.lower(node, node.type), node.type);
  }
}

function testTruth({ types }: Context, value: Step, type: Type): Step {
  const { nil, bool } = types.builtins;
  if (type === bool || hasNoValue(type)) return value;
  const falsey = membersOf(falseyPart(types, type));
  if (type === nil || !(falsey.includes(nil) || falsey.includes(bool))) {
    return sequence([value, constant(type !== nil)]);
  }
  return test(value, (last) => apply(falsey.includes(bool) ? objects.isTruthy : objects.isNotNil, last));
}

function test(value: Step, check: (value: Step) => Step): Step {
  return value.form === "sequence" ? mapLast(value, check) : check(value);
}

/** Whether a value of the static type `type` is a `wanted`. */
export function testType(context: Context, value: Step, type: Type, wanted: Type): Step {
  const { types } = context;
  const { nil } = types.builtins;
  const members = membersOf(type);
  const passing = members.filter((member) => isSubtype(types, member, wanted));
  const others = members.filter((member) => !passing.includes(member));
  const isDecided = !others.some(
    (member) => isVague(context, member) && (wanted !== nil || isSubtype(types, nil, member)),
  );
  if (others.length === 0 || (isDecided && passing.length === 0)) {
    return sequence([value, constant(others.length === 0)]);
  }
  return test(value, (last) => {
    if (others.length === 1 && others[0] === nil) return apply(objects.isNotNil, last);
    if (isDecided && passing.length === 1 && !isVague(context, passing[0])) return testTag(context, last, passing[0]);
    if (isLeaf(context, wanted)) return testTag(context, last, wanted);
    return apply(objects.passesTest, last, new TagTest(types, wanted));
  });
}

/** Whether values of other types hide behind this one, as every class does behind `Class`. */
function isVague({ types }: Context, type: Type): boolean {
  return isOpen(type) || type === types.builtins.class;
}

/** Whether no other tag is, or can become, a subtype of this one. */
function isLeaf({ types, machine }: Context, type: Type): boolean {
  if (type.kind !== "nominal" || !isExact(type) || types.isStructural(type.definition)) return false;
  const { subclasses, abstract, isValueType } = type.definition;
  return subclasses.length === 0 && !abstract && (isValueType || !machine.options.isOpenWorld);
}

function testTag({ types: { builtins } }: Context, value: Step, tag: Type): Step {
  switch (tag) {
    case builtins.nil: return apply(objects.isNil, value);
    case builtins.bool: return apply(objects.isBool, value);
    case builtins.int32: return apply(objects.isInt32, value);
    case builtins.string: return apply(objects.isString, value);
    case builtins.native: return apply(objects.isNotNil, value);
    default: return apply(objects.hasTag, value, tag);
  }
}

export function lowerLogical(context: Context, node: Logical, wanted: Wanted): Step {
  const { types } = context;
  const { left, right } = node;
  const choose = (isTruthy: Step, leftValue: Step): Step => {
    const rightValue = context.lower(right, wanted);
    return node.kind === "And" ? branch(isTruthy, rightValue, leftValue) : branch(isTruthy, leftValue, rightValue);
  };
  if (!wanted) return choose(lowerCondition(context, left), constant(null));
  if (left.type === types.builtins.bool) return choose(lowerCondition(context, left), constant(node.kind === "Or"));
  return withValue(context.lower(left, left.type), slotKindOf(types, left.type), (value) =>
    choose(testTruth(context, value(), left.type), context.convert(value(), left.type, wanted)));
}

export function lowerCast(context: Context, node: Cast, wanted: Wanted): Step {
  const { machine, types } = context;
  const { value: { type }, target, span } = node;
  const operand = context.lower(node.value, type);
  const converted = (value: Step): Step => context.convert(context.convert(value, type, node.type), node.type, wanted);
  if (isSubtype(types, type, target)) return converted(operand);
  const fail = (value: Value): never => {
    const cast = `Cast from ${plainName(machine.tagOf(value, type))} to ${plainName(target)}`;
    return machine.raise("TypeCastError", `${cast} failed, at ${describeSpan(span)}`);
  };
  return withValue(operand, slotKindOf(types, type), (value) => {
    const refused = node.nilable ? constant(null) : context.call(fail, [value()], span);
    return branch(testType(context, value(), type, target), converted(value()), refused);
  });
}
