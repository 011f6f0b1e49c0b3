import { fail } from "../../diagnostics/diagnostic.js";
import type { Call, Node, TypeDeclaration } from "../ast.js";
import { type Span, textOf } from "../source.js";
import { isConstantName } from "../tokens/lexeme-rules.js";
import type { Token } from "../tokens/token.js";
import { type Suffix, sigilNode } from "./nodes.js";

interface AssignedValues { readonly equals: Token; readonly values: readonly Node[] }

export function assignSuffix(_span: Span, equals: Token, value: Node): Suffix {
  if (equals.binding !== null) equals.binding.assigned = true;
  return (span, target) => {
    checkTarget(target, equals);
    if (target.kind === "Call") return { ...target, span, name: `${target.name}=`, args: [...target.args, value] };
    if (value.kind === "Splat") fail("unexpected-token", "unexpected token: \"*\"", value.span);
    if (value.kind === "Return" || value.kind === "Break" || value.kind === "Next") {
      fail("invalid-assignment", "void value expression", value.span);
    }
    return { kind: "Assign", span, target, value };
  };
}

export function uninitializedSuffix(_span: Span, equals: Token, type: Node): Suffix {
  if (equals.binding !== null) equals.binding.assigned = true;
  return (span, target) => {
    checkTarget(target, equals);
    if (target.kind !== "Var" && target.kind !== "InstanceVar" && target.kind !== "ClassVar") {
      fail("invalid-assignment", "only a variable can be uninitialized", target.span);
    }
    return { kind: "UninitializedVar", span, target, type };
  };
}

export function operatorAssignSuffix(_span: Span, operator: Token, value: Node): Suffix {
  return (span, target) => {
    if (target.kind === "Path") fail("invalid-assignment", "can't reassign to constant", target.span);
    if (target.kind === "Call" && target.receiver === null && isAttribute(target)) {
      fail("invalid-assignment", `'${operator.text}' before definition of '${target.name}'`, target.span);
    }
    checkTarget(target, operator);
    return { kind: "OpAssign", span, target, operator: operator.text.slice(0, -1), value };
  };
}

export function assignedValues(_span: Span, equals: Token, values: readonly Node[]): AssignedValues {
  return { equals, values };
}

export function multiAssignSuffix(_span: Span, others: readonly Node[], assigned: AssignedValues): Suffix {
  return (span, target) => multiAssign(span, [target, ...others], assigned);
}

export function splatFirstAssign(
  span: Span, target: Node, others: readonly Node[] | null, assigned: AssignedValues,
): Node {
  return multiAssign(span, [target, ...(others ?? [])], assigned);
}

function multiAssign(span: Span, targets: readonly Node[], { equals, values }: AssignedValues): Node {
  const splats = targets.filter((target) => target.kind === "Splat");
  if (splats.length > 1) fail("invalid-assignment", "splat assignment already specified", splats[1].span);
  for (const written of targets) {
    const target = written.kind === "Splat" ? written.value : written;
    if (target.kind === "Path") {
      const message =
        written === targets[0]
          ? "Multiple assignment is not allowed for constants"
          : "can't assign to constant in multiple assignment";
      fail("invalid-assignment", message, target.span);
    }
    if (target.kind === "Assign") fail("invalid-assignment", "Multiple assignment count mismatch", span);
    checkTarget(target, equals);
    const binding = target.kind === "Var" ? equals.frame.scope.find(target.name) : null;
    if (binding !== null) binding.assigned = true;
  }
  const countsFit = splats.length > 0 ? values.length >= targets.length - 1 : values.length === targets.length;
  if (values.length > 1 && !countsFit) fail("invalid-assignment", "Multiple assignment count mismatch", span);
  return { kind: "MultiAssign", span, targets, values };
}

export function typeDeclaration(span: Span, name: Token, type: Node, value: Node | null): Node {
  return { kind: "TypeDeclaration", span, target: declaredTarget(name), type, value };
}

function declaredTarget({ text, span }: Token): TypeDeclaration["target"] {
  if (text.startsWith("@")) return sigilNode(span, text);
  return isConstantName(text)
    ? { kind: "Path", span, names: [text], global: false }
    : { kind: "Var", span, name: text };
}

function checkTarget(target: Node, operator: Token): void {
  switch (target.kind) {
    case "Var":
      if (target.name === "self") fail("invalid-assignment", "can't change the value of self", target.span);
      return;
    case "InstanceVar": case "ClassVar": case "Global": case "Path": case "Underscore":
      return;
    case "Call":
      if (target.receiver?.kind === "Global" && target.receiver.span === target.span) {
        fail("invalid-assignment", "global match data cannot be assigned to", target.span);
      }
      if (target.receiver !== null && (isAttribute(target) || isIndex(target))) return;
      break;
    default:
  }
  fail("invalid-assignment", `unexpected token: "${operator.text}"`, operator.span, {
    labels: [{ span: target.span, message: "this cannot be assigned to" }],
  });
}

function isAttribute({ name, args, namedArgs, block, blockArg, hasParentheses }: Call): boolean {
  return (
    args.length + namedArgs.length === 0
    && !block
    && !blockArg
    && !hasParentheses
    && /^(?:\[\]|.*[^\0-/:-@[-^`{-~])$/.test(name)
  );
}

/** `a[0]` but not `a.[](0)`: only written with brackets does the name reach the end of the call. */
function isIndex({ name, nameSpan, span }: Call): boolean {
  return name === "[]" && nameSpan.end === span.end && textOf(nameSpan).startsWith("[");
}
