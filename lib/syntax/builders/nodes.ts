// Small constructors and checks that several builders share.
import type { Code } from "../../diagnostics/catalogue.js";
import { fail } from "../../diagnostics/diagnostic.js";
import type { Call, ClassVar, Generic, InstanceVar, NamedArgument, Node, Nop, Path } from "../ast.js";
import type { Span } from "../source.js";

/** What follows an operand or a type, waiting for it. `span` covers both. */
export type Suffix = (span: Span, before: Node) => Node;

/** Not frozen: V8 has no fast path for `map` and its like on a frozen array. */
export const NONE: readonly never[] = [];

export function nop({ source, end }: Span): Nop {
  return { kind: "Nop", span: { source, start: end, end } };
}

export function cover(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

export function sequence(nodes: readonly Node[]): Node {
  if (nodes.length === 1) return nodes[0];
  return { kind: "Expressions", span: cover(nodes[0].span, nodes[nodes.length - 1].span), body: nodes, keyword: null };
}

export function statementsOf(node: Node | null): readonly Node[] {
  if (node === null || node.kind === "Nop") return NONE;
  return node.kind === "Expressions" && node.keyword === null ? node.body : [node];
}

export function plainCall(
  span: Span, receiver: Node | null, name: string, nameSpan: Span, args: readonly Node[],
): Call {
  return {
    kind: "Call", span, receiver, name, nameSpan, args, namedArgs: NONE,
    block: null, blockArg: null, hasParentheses: false, global: false,
  };
}

export function sigilNode(span: Span, name: string): InstanceVar | ClassVar {
  return { kind: name.startsWith("@@") ? "ClassVar" : "InstanceVar", span, name };
}

export function builtinType(span: Span, name: string): Path {
  return { kind: "Path", span, names: [name], global: true };
}

export function builtinGeneric(
  span: Span, name: string, args: readonly Node[], namedArgs: readonly NamedArgument[] = NONE,
): Generic {
  return { kind: "Generic", span, name: builtinType(span, name), args, namedArgs };
}

/** Fails at the first repeated name, with `headline` before it. */
export function checkDistinct(
  items: readonly { readonly name: string; readonly span: Span }[], code: Code, headline: string,
): void {
  if (items.length < 2) return;
  const seen = new Map<string, Span>();
  for (const { name, span } of items) {
    const earlier = seen.get(name);
    if (earlier) fail(code, `${headline}: ${name}`, span, { labels: [{ span: earlier, message: "first given here" }] });
    if (name !== "" && name !== "_") seen.set(name, span);
  }
}
