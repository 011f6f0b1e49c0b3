import type { TypedNode } from "../../infer/typed-tree.js";
import { sequence } from "../plan/compose.js";
import { constant, type Step } from "../plan/step.js";
import { lowerYield } from "./blocks.js";
import { lowerCall } from "./calls.js";
import { lowerCast, lowerCondition, lowerLogical } from "./conditions.js";
import type { Context, Wanted } from "./context.js";
import { lowerIf, lowerJump, lowerLabelled, lowerSequence, lowerWhile } from "./control.js";
import * as data from "./data.js";
import { lowerTry } from "./exceptions.js";
import * as variables from "./variables.js";

/** The step for a node, giving its value in the representation of `wanted`. */
export function lower(context: Context, node: TypedNode, wanted: Wanted): Step {
  const { nil } = context.types.builtins;
  if (wanted && (wanted === nil || node.type === nil)) return sequence([lower(context, node, null), constant(null)]);
  switch (node.kind) {
    case "Sequence": return lowerSequence(context, node, wanted);
    case "If": return lowerIf(context, node, wanted);
    case "And": case "Or": return lowerLogical(context, node, wanted);
    case "While": return lowerWhile(context, node);
    case "Labelled": return lowerLabelled(context, node, wanted);
    case "Jump": return lowerJump(context, node);
    case "Try": return lowerTry(context, node, wanted);
    case "Call": return lowerCall(context, node, wanted);
    case "Yield": return lowerYield(context, node, wanted);
    case "Remark": return lower(context, node.body, wanted);
    case "Unreachable": return context.fault(node.reason, node.span);
    case "ReadVariable": return variables.readVariable(context, node.variable, node.type, wanted);
    case "WriteVariable": return variables.lowerWriteVariable(context, node, wanted);
    case "WriteField": return variables.lowerWriteField(context, node, wanted);
    case "WriteGlobal": return variables.lowerWriteGlobal(context, node, wanted);
    case "ReadGlobal": return context.convert(variables.readGlobal(context, node.global), node.global.type, wanted);
    case "InitializeGlobal":
      return node.global.initializer ? variables.readGlobal(context, node.global) : constant(null);
    case "ReadField": return context.convert(variables.lowerReadField(context, node), node.type, wanted);
    case "Not": case "IsA": return lowerCondition(context, node);
    case "Cast": return lowerCast(context, node, wanted);
    case "Literal": return context.convert(constant(data.literalValue(context, node)), node.type, wanted);
    case "TypeValue": return data.lowerTypeValue(context, node);
    case "Tuple": return context.convert(data.lowerTuple(context, node), node.type, wanted);
    case "TupleElement": return data.lowerTupleElement(context, node, wanted);
    case "ArrayLiteral": return data.lowerArrayLiteral(context, node);
    case "Concatenation": return data.lowerConcatenation(context, node);
    case "Allocate": return context.convert(data.lowerAllocate(context, node), node.type, wanted);
    case "MakeProc": return context.convert(data.lowerMakeProc(context, node), node.type, wanted);
  }
}
