// A struct that can change belongs to one place. Reading a place gives the struct itself, so that a method may change
// it there; whoever stores it elsewhere makes the copy.
import type { Instance } from "../../infer/instance.js";
import type { TypedNode, Variable } from "../../infer/typed-tree.js";
import type { Type } from "../../types/type.js";
import { apply1 } from "../nodes/calls.js";
import { apply } from "../plan/compose.js";
import type { Step } from "../plan/step.js";
import type { Context, Wanted } from "./context.js";

type IsDying = (variable: Variable) => boolean;

/** A value that is fit to be stored. */
export function lowerOwned(context: Context, node: TypedNode, wanted: Wanted, isDying: IsDying = () => false): Step {
  const step = context.lower(node, wanted);
  return wanted && context.machine.copier(node.type) && isShared(node, isDying) ? copied(context, step, wanted) : step;
}

/** The result of the context's instance. Its own variables end here, so their structs need no copy. */
export function lowerResult(context: Context, wanted: Wanted): Step {
  const { instance } = context.activation;
  const { body, self } = instance.typing;
  if (isAccessor(instance)) return context.lower(body as TypedNode, wanted);
  return lowerOwned(context, body as TypedNode, wanted, (one) => one !== self && !one.captured && !one.persistent);
}

export function copied({ machine }: Context, step: Step, type: Type): Step {
  const copier = machine.copier(type);
  return copier ? apply(apply1, step, copier) : step;
}

/** As in compiled Crystal, a method that only gives `self` or a field gives that very struct: `line.to.x = 1` works. */
function isAccessor({ kind, typing: { body, self } }: Instance): boolean {
  let node = kind === "method" ? body : null;
  while (
    node?.kind === "Labelled" ||
    node?.kind === "Remark" ||
    (node?.kind === "Sequence" && node.body.length === 1)
  ) {
    node = node.kind === "Sequence" ? node.body[0] : node.body;
  }
  if (node?.kind === "ReadField") node = node.object;
  return node?.kind === "ReadVariable" && node.variable === self;
}

function isShared(node: TypedNode | undefined, isDying: IsDying): boolean {
  const any = (nodes: readonly (TypedNode | undefined)[]): boolean => nodes.some((one) => isShared(one, isDying));
  switch (node?.kind) {
    case "ReadVariable": case "WriteVariable": return !isDying(node.variable);
    case "ReadField": case "WriteField": case "ReadGlobal": case "WriteGlobal": case "Try": return true;
    case "Sequence": return any([node.body.at(-1)]);
    case "If": return any([node.then, node.else]);
    case "And": case "Or": return any([node.left, node.right]);
    case "Cast": return any([node.value]);
    case "Labelled": return any([node.body, ...node.label.values]);
    case "Remark": return any([node.body]);
    case "Call": return node.targets.some(({ instance }) => isAccessor(instance));
    default: return false;
  }
}
