import type { Node } from "../ast.js";

export type NodeOf<Kind extends Node["kind"]> = Node & { readonly kind: Kind };

/** Prints the children of a node at one level of indentation. */
export class Layout {
  constructor(private readonly printNode: (node: Node, layout: Layout) => string, private readonly indent = "") {}

  get newline(): string {
    return `\n${this.indent}`;
  }

  show(node: Node): string {
    return this.printNode(node, this);
  }

  list(nodes: readonly Node[]): string {
    return nodes.map((node) => this.show(node)).join(", ");
  }

  /** Nothing when there is no node. */
  after(prefix: string, node: Node | null): string {
    return node ? prefix + this.show(node) : "";
  }

  lines(nodes: readonly Node[]): string {
    return nodes.filter((node) => node.kind !== "Nop").map((node) => this.show(node)).join(this.newline);
  }

  /** Indented lines, between a head and the keyword that closes it. */
  body(...nodes: readonly Node[]): string {
    const inner = new Layout(this.printNode, `${this.indent}  `);
    const text = inner.lines(nodes);
    return (text === "" ? "" : inner.newline + text) + this.newline;
  }

  /** A node beside an operator or before a dot. */
  operand(node: Node): string {
    return needsParentheses(node) ? `(${this.show(node)})` : this.show(node);
  }
}

export function isOperatorName(name: string): boolean {
  return !/^[\p{L}_\P{ASCII}]/u.test(name);
}

// Orderings stay bare so that `a < b < c` remains a chain.
const BARE_CALLS: ReadonlySet<string> = new Set(["[]", "[]?", "<", "<=", ">", ">="]);

function needsParentheses(node: Node): boolean {
  switch (node.kind) {
    case "Call": return node.args.length === 0 ? isOperatorName(node.name) : !BARE_CALLS.has(node.name);
    case "ArrayLiteral": case "HashLiteral": return node.of !== null;
    case "Expressions": return node.keyword !== "(";
    case "Not": return node.value.kind !== "Call" || node.value.receiver === null;
    case "Nop": case "Var": case "InstanceVar": case "ClassVar": case "Global": case "Path": case "Generic":
    case "NilLiteral": case "BoolLiteral": case "CharLiteral": case "NumberLiteral": case "StringLiteral":
    case "StringInterpolation": case "TupleLiteral": case "NamedTupleLiteral": case "IsA": case "ImplicitObj":
    case "MacroLiteral":
      return false;
    default: return true;
  }
}
