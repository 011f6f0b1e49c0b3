import type { Node } from "../ast.js";
import type { Span } from "../source.js";
import { NONE, type Suffix, nop, sequence } from "./nodes.js";

export function first<Item>(_span: Span, item: Item): Item[] {
  return [item];
}

export function pair<Item>(_span: Span, one: Item, other: Item): Item[] {
  return [one, other];
}

export function append<Item>(_span: Span, list: Item[], item: Item): Item[] {
  list.push(item);
  return list;
}

export function appendTwo<Item>(_span: Span, list: Item[], one: Item, other: Item): Item[] {
  list.push(one, other);
  return list;
}

export function prepend<Item>(_span: Span, item: Item, list: readonly Item[]): Item[] {
  return [item, ...list];
}

export function emptyList(): readonly never[] {
  return NONE;
}

export function orEmpty<Item>(_span: Span, list: readonly Item[] | null): readonly Item[] {
  return list ?? NONE;
}

export function nothing(): null {
  return null;
}

export function orNop(span: Span, node: Node | null): Node {
  return node ?? nop(span);
}

export function body(_span: Span, statements: readonly Node[]): Node {
  return sequence(statements);
}

export function applySuffix(span: Span, before: Node, suffix: Suffix): Node {
  return suffix(span, before);
}
