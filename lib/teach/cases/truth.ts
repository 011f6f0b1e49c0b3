// Reads a typed condition for given runtime types, and follows calls such as `===` into the instances that they reach.
import type { Call, TypedNode, Variable } from "../../infer/typed-tree.js";
import { forEachNode } from "../../infer/walk.js";
import { falseyPart, narrowTo } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { hasNoValue, type Type } from "../../types/type.js";
import { classesNamedBy } from "./class-values.js";

const DEEPEST_CALL = 4;

/** Null when the value decides, and not its type alone. */
export type Truth = boolean | null;
export type Holdings = ReadonlyMap<Variable, Type>;

export function truthOf(types: TypeTable, node: TypedNode, held: Holdings, depth = 0): Truth {
  const inner = (part: TypedNode): Truth => truthOf(types, part, held, depth);
  switch (node.kind) {
    case "Literal": return node.value !== null && node.value !== false;
    case "IsA": {
      const type = heldBy(types, node.value, held);
      return isSubtype(types, type, node.target) ? true : hasNoValue(narrowTo(types, type, node.target)) ? false : null;
    }
    case "Not": {
      const truth = inner(node.value);
      return truth === null ? null : !truth;
    }
    case "And": case "Or": {
      const decisive = node.kind === "Or";
      const parts = [inner(node.left), inner(node.right)];
      return parts.includes(decisive) ? decisive : agreed(parts);
    }
    case "If": {
      const truth = inner(node.condition);
      return truth === null ? agreed([inner(node.then), inner(node.else)]) : inner(truth ? node.then : node.else);
    }
    case "Remark": return inner(node.body);
    case "Sequence": {
      const last = node.body[node.body.length - 1];
      return last.type === node.type && !assignsTo(node, held) ? inner(last) : truthOfType(types, node.type);
    }
    case "ReadVariable": {
      const { binding, variable } = node;
      // A temporary carries a call's result past the step that takes over its `$~`.
      return binding.kind === "assigned" && variable.name === ""
        ? inner(binding.value)
        : truthOfType(types, heldBy(types, node, held));
    }
    case "Call":
      return truthOfType(types, node.type) ?? (depth < DEEPEST_CALL ? truthOfCall(types, node, held, depth + 1) : null);
    default: return truthOfType(types, node.type);
  }
}

function truthOfCall(types: TypeTable, { receiver, args, targets }: Call, held: Holdings, depth: number): Truth {
  const given = [...(receiver ? [receiver] : []), ...args].map((operand) => heldBy(types, operand, held));
  const truths: Truth[] = [];
  for (const { instance: { typing }, receiverType, argTypes, autocasts } of targets) {
    const wanted = receiver ? [receiverType ?? given[0], ...argTypes] : argTypes;
    const passed = given.map((type, at) => narrowTo(types, type, wanted[at]));
    if (passed.some(hasNoValue)) continue;
    if (!typing.body || autocasts) return null;
    const variables = receiver ? [typing.self, ...typing.params] : typing.params;
    const inside = new Map(variables.flatMap((variable, at) => (variable ? [[variable, passed[at]] as const] : [])));
    truths.push(truthOf(types, typing.body, inside, depth));
    if (passed.every((type, at) => type === given[at])) break;
  }
  return agreed(truths);
}

function assignsTo(root: TypedNode, held: Holdings): boolean {
  let isFound = false;
  forEachNode(root, (node) => { isFound ||= node.kind === "WriteVariable" && held.has(node.variable); });
  return isFound;
}

function heldBy(types: TypeTable, node: TypedNode, held: Holdings): Type {
  if (node.kind === "ReadVariable") return held.get(node.variable) ?? node.type;
  return classesNamedBy(node) ? types.devirtualize(node.type) : node.type;
}

function truthOfType(types: TypeTable, type: Type): Truth {
  if (type === types.builtins.nil) return false;
  return !hasNoValue(type) && hasNoValue(falseyPart(types, type)) ? true : null;
}

function agreed(truths: readonly Truth[]): Truth {
  return truths.length > 0 && truths.every((truth) => truth === truths[0]) ? truths[0] : null;
}
