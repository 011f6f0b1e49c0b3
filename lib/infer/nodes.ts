// Builders for typed nodes.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../syntax/source.js";
import { merge } from "../types/merging.js";
import { narrowTo } from "../types/narrowing.js";
import { isSubtype } from "../types/subtyping.js";
import type { TypeTable } from "../types/table.js";
import { hasNoValue, type NominalType, type Type } from "../types/type.js";
import type { Typer } from "./state/typer.js";
import type { Literal, ReadVariable, TypedNode, TypeValue, Variable } from "./typed-tree.js";

export function literal(value: Literal["value"], type: Type, span: Span): Literal {
  return { kind: "Literal", value, type, span };
}

export function nil(types: TypeTable, span: Span): Literal {
  return literal(null, types.builtins.nil, span);
}

/** The class of every class is `Class`. */
export function typeValue(types: TypeTable, named: Type, span: Span, operands: readonly TypedNode[] = []): TypeValue {
  const denotes = named.kind === "metaclass" ? types.builtins.class : named;
  return { kind: "TypeValue", denotes, operands, type: types.metaclass(denotes), span };
}

export function sequence(body: readonly TypedNode[], span: Span): TypedNode {
  return body.length === 1 ? body[0] : { kind: "Sequence", body, type: body[body.length - 1].type, span };
}

export function unreachable(type: Type, span: Span, reason = "this expression has no type"): TypedNode {
  return { kind: "Unreachable", reason, type, span };
}

/** An error that a later pass may take back, as when a loop has yet to widen a variable. */
export function lateError(typer: Typer, error: Diagnostic, type: Type): TypedNode {
  typer.world.mayHaveLateErrors = true;
  return { kind: "Unreachable", reason: error.message, error, type, span: error.span as Span };
}

export function givesNoValue(node: TypedNode): boolean {
  return hasNoValue(node.type);
}

/** Stands for an operation that cannot happen because one of its operands gives no value; null if all give one. */
export function interrupted(operands: readonly TypedNode[], span: Span): TypedNode | null {
  const at = operands.findIndex(givesNoValue);
  if (at < 0) return null;
  const { type } = operands.find((operand) => operand.type.kind === "noReturn") ?? operands[at];
  return sequence([...operands.slice(0, at + 1), unreachable(type, span)], span);
}

export function read(variable: Variable, span: Span, type = variable.type): ReadVariable {
  return { kind: "ReadVariable", variable, binding: { kind: "declared", type, span }, type, span };
}

export function write(variable: Variable, value: TypedNode, span = value.span): TypedNode {
  return { kind: "WriteVariable", variable, value, type: value.type, span };
}

/** Stores `value` in a temporary, by adding to `steps`, and gives a node that reads it back. */
export function hold(typer: Typer, value: TypedNode, steps: TypedNode[]): TypedNode {
  if (value.kind === "Literal" || value.kind === "TypeValue") return value;
  const variable = typer.temporary(value.type);
  steps.push(write(variable, value));
  return { ...read(variable, value.span), binding: { kind: "assigned", value, type: value.type, span: value.span } };
}

/** `value` seen as `type`, which it is known to have. */
export function converted(value: TypedNode, type: Type): TypedNode {
  return value.type === type || hasNoValue(value.type)
    ? value
    : { kind: "Sequence", body: [value], type, span: value.span };
}

export function isA(types: TypeTable, value: TypedNode, target: Type, span = value.span): TypedNode {
  return { kind: "IsA", value, target, type: types.builtins.bool, span };
}

/** True or false where the types alone decide a condition; otherwise null. */
export function staticTruth(types: TypeTable, condition: TypedNode): boolean | null {
  switch (condition.kind) {
    case "Literal":
      return condition.value !== null && condition.value !== false;
    case "IsA":
      if (isSubtype(types, condition.value.type, condition.target)) return true;
      return hasNoValue(narrowTo(types, condition.value.type, condition.target)) ? false : null;
    case "Not": {
      const truth = staticTruth(types, condition.value);
      return truth === null ? null : !truth;
    }
    case "And":
    case "Or": {
      const decisive = condition.kind === "Or";
      const right = staticTruth(types, condition.right);
      if (right === decisive) return decisive;
      const left = staticTruth(types, condition.left);
      return left === decisive || left === right ? left : null;
    }
    default:
      return condition.type === types.builtins.nil ? false : null;
  }
}

/** A branch that the types rule out keeps its part in the result's type, as in Crystal, but not its code. */
export function branch(
  types: TypeTable,
  condition: TypedNode,
  then: TypedNode,
  otherwise: TypedNode,
  span: Span,
): TypedNode {
  if (condition.type.kind === "noReturn") return condition;
  const type = merge(types, [then.type, otherwise.type]);
  const truth = staticTruth(types, condition);
  const pruned = (dead: TypedNode): TypedNode => unreachable(types.untyped, dead.span);
  return {
    kind: "If",
    condition,
    then: truth === false ? pruned(then) : then,
    else: truth === true ? pruned(otherwise) : otherwise,
    type,
    span,
  };
}

/** Tests `value` against each type in turn; the last is taken without a test. */
export function branchOnType(
  types: TypeTable,
  value: TypedNode,
  arms: readonly (readonly [Type, TypedNode])[],
): TypedNode {
  return arms
    .slice(0, -1)
    .reduceRight(
      (rest, [type, arm]) => branch(types, isA(types, value, type), arm, rest, value.span),
      arms[arms.length - 1][1],
    );
}

export function tuple(
  types: TypeTable,
  elements: readonly TypedNode[],
  span: Span,
  keys: readonly string[] | null = null,
): TypedNode {
  const args = elements.map((element) => element.type);
  return (
    interrupted(elements, span) ?? {
      kind: "Tuple",
      elements,
      type: keys ? types.namedTuple(keys, args) : types.tuple(args),
      span,
    }
  );
}

export function tupleElement(holder: TypedNode, index: number, span = holder.span): TypedNode {
  return { kind: "TupleElement", tuple: holder, index, type: (holder.type as NominalType).args[index], span };
}
