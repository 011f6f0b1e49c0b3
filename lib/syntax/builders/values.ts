// Literals and variables of one token.
import { fail } from "../../diagnostics/diagnostic.js";
import type { MagicConstant, Node, Var } from "../ast.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import { plainCall, sigilNode, statementsOf } from "./nodes.js";

export function nilLiteral(span: Span): Node {
  return { kind: "NilLiteral", span };
}

export function boolLiteral(span: Span, { text }: Token): Node {
  return { kind: "BoolLiteral", span, value: text === "true" };
}

export function charLiteral(span: Span, { text }: Token): Node {
  return { kind: "CharLiteral", span, codePoint: text.codePointAt(0) ?? 0 };
}

export function symbolLiteral(span: Span, { text }: Token): Node {
  return { kind: "SymbolLiteral", span, value: text };
}

export function magicConstant(span: Span, { text, frame }: Token): Node {
  if (text === "__END_LINE__" && frame.type !== "(") {
    fail("misplaced-construct", "__END_LINE__ can only be used in default parameter value", span);
  }
  return { kind: "MagicConstant", span, name: text as MagicConstant["name"] };
}

export function underscore(span: Span): Node {
  return { kind: "Underscore", span };
}

export function variable(span: Span, { text }: Token): Var {
  return { kind: "Var", span, name: text };
}

export function sigilVariable(span: Span, { text }: Token): Node {
  return sigilNode(span, text);
}

export function globalVariable(span: Span, { text }: Token): Node {
  if (text === "$~" || text === "$?") return { kind: "Global", span, name: text };
  const index = /^\$(\d+)/.exec(text)?.[1];
  if (index === undefined) {
    fail("outdated-syntax", "$global_variables are not supported, use @@class_variables instead", span);
  }
  if (Number(index) >= 2 ** 31) fail("invalid-literal", `Index $${index} doesn't fit in an Int32`, span);
  const group: Node = { kind: "NumberLiteral", span, value: String(Number(index)), numberKind: "i32" };
  return plainCall(span, { kind: "Global", span, name: "$~" }, text.endsWith("?") ? "[]?" : "[]", span, [group]);
}

export function parenthesized(span: Span, inside: Node | null): Node {
  return { kind: "Expressions", span, body: statementsOf(inside), keyword: "(" };
}

export function typeOf(span: Span, expressions: readonly Node[]): Node {
  return { kind: "TypeOf", span, expressions };
}
