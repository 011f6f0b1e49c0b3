// What holds for every macro value: its class, truth, name and equality.
import type { LowLevel, Node } from "../syntax/ast.js";
import { print } from "../syntax/printer.js";
import { MacroId, MetaVar, TypeNode } from "./values.js";

const LOW_LEVEL_CLASSES: Readonly<Record<LowLevel["construct"], string>> = {
  lib: "LibDef", fun: "FunDef", asm: "Asm", out: "Out", pointerof: "PointerOf", sizeof: "SizeOf",
  instance_sizeof: "InstanceSizeOf", alignof: "AlignOf", instance_alignof: "InstanceAlignOf", offsetof: "OffsetOf",
};

const ABSTRACT_CLASSES: ReadonlyMap<string, readonly string[]> = new Map([
  ["BinaryOp", ["And", "Or"]],
  ["ControlExpression", ["Return", "Break", "Next"]],
  [
    "UnaryExpression",
    [
      "Not",
      "Splat",
      "DoubleSplat",
      "MacroVerbatim",
      "Out",
      "PointerOf",
      "SizeOf",
      "InstanceSizeOf",
      "AlignOf",
      "InstanceAlignOf",
    ],
  ],
]);

export function className(node: Node): string {
  if (node instanceof MacroId) return "MacroId";
  if (node instanceof TypeNode) return "TypeNode";
  if (node instanceof MetaVar) return "MetaVar";
  return node.kind === "LowLevel" ? LOW_LEVEL_CLASSES[node.construct] : node.kind;
}

/** `wanted` names node classes, as in `is_a?(Call | Var)`. */
export function isA(node: Node, wanted: Node): boolean {
  if (wanted.kind === "Union") return wanted.types.some((one) => isA(node, one));
  if (wanted.kind !== "Path" || wanted.names.length !== 1) return false;
  const [name, own] = [wanted.names[0], className(node)];
  return name === own || name === "ASTNode" || ABSTRACT_CLASSES.get(name)?.includes(own) === true;
}

export function isNil(node: Node): boolean {
  return node.kind === "NilLiteral" || node.kind === "Nop";
}

export function isTruthy(node: Node): boolean {
  return node.kind === "BoolLiteral" ? node.value : !isNil(node);
}

/** The text of a string, symbol or MacroId; null for any other node. */
export function textOfName(node: Node): string | null {
  if (node.kind === "StringLiteral" || node.kind === "SymbolLiteral") return node.value;
  return node instanceof MacroId ? node.text : null;
}

/** What `id` gives: literals lose their quotes. */
export function idOf(node: Node): string {
  if (node.kind === "CharLiteral") return String.fromCodePoint(node.codePoint);
  if (node.kind === "Call" && !node.receiver && !node.block && node.args.length + node.namedArgs.length === 0) {
    return node.name;
  }
  return textOfName(node) ?? print(node);
}

/** What interpolation and `puts` show: only strings lose their quotes. */
export function display(node: Node): string {
  return node.kind === "StringLiteral" ? node.value : print(node);
}

export function areEqual(left: Node, right: Node): boolean {
  if (left instanceof TypeNode && right instanceof TypeNode) return left.type === right.type;
  if (left instanceof MacroId || right instanceof MacroId) return textOfName(left) === textOfName(right);
  if (left.kind === "StringLiteral" && right.kind === "StringLiteral") return left.value === right.value;
  if (left.kind === "NumberLiteral" && right.kind === "NumberLiteral" && left.numberKind === right.numberKind) {
    return left.numberKind.startsWith("f")
      ? Number(left.value) === Number(right.value)
      : BigInt(left.value) === BigInt(right.value);
  }
  if ("elements" in left && "elements" in right) {
    const [own, others] = [left.elements, right.elements];
    return (
      left.kind === right.kind &&
      own.length === others.length &&
      own.every((one, index) => areEqual(one, others[index]))
    );
  }
  return className(left) === className(right) && print(left) === print(right);
}
