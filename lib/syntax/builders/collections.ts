import { fail } from "../../diagnostics/diagnostic.js";
import type { HashEntry, NamedArgument, Node } from "../ast.js";
import type { Span } from "../source.js";
import { NONE, checkDistinct } from "./nodes.js";

export function arrayLiteral(span: Span, elements: readonly Node[] | null, of: Node | null): Node {
  if (elements === null && of === null) fail("invalid-literal", "for empty arrays use '[] of ElementType'", span);
  return { kind: "ArrayLiteral", span, elements: elements ?? NONE, of, container: null };
}

export function arrayLikeLiteral(span: Span, container: Node, elements: readonly Node[]): Node {
  return { kind: "ArrayLiteral", span, elements, of: null, container };
}

export function tupleLiteral(span: Span, elements: readonly Node[]): Node {
  return { kind: "TupleLiteral", span, elements };
}

export function hashEntry(_span: Span, key: Node, value: Node): HashEntry {
  return { key, value };
}

export function hashLiteral(span: Span, entries: readonly HashEntry[] | null, of: HashEntry | null): Node {
  if (entries === null && of === null) {
    fail("invalid-literal", "for empty hashes use '{} of KeyType => ValueType'", span);
  }
  return { kind: "HashLiteral", span, entries: entries ?? NONE, of, container: null };
}

export function hashLikeLiteral(span: Span, container: Node, entries: readonly HashEntry[]): Node {
  return { kind: "HashLiteral", span, entries, of: null, container };
}

export function namedTupleLiteral(span: Span, entries: readonly NamedArgument[]): Node {
  checkDistinct(entries, "invalid-literal", "duplicated key");
  return { kind: "NamedTupleLiteral", span, entries };
}
