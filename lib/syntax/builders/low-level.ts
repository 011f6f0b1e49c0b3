import { fail } from "../../diagnostics/diagnostic.js";
import type { LowLevel, Node } from "../ast.js";
import type { Span } from "../source.js";
import { isConstantName } from "../tokens/lexeme-rules.js";
import type { Token } from "../tokens/token.js";
import { checkDistinct } from "./nodes.js";

interface FunParameter { readonly name: string; readonly span: Span }
interface FunHeader { readonly name: Token; readonly hasUnnamed: boolean }

export function lowLevel(span: Span, { text }: Token): LowLevel {
  return { kind: "LowLevel", span, construct: text as LowLevel["construct"] };
}

export function pointerOf(span: Span, keyword: Token, value: Node): Node {
  if (value.kind === "Var" && value.name === "self") fail("invalid-argument", "can't take address of self", value.span);
  return lowLevel(span, keyword);
}

export function offsetOf(span: Span, keyword: Token, _type: Node, member: Node): Node {
  if (member.kind !== "InstanceVar" && !(member.kind === "NumberLiteral" && member.numberKind === "i32")) {
    fail("invalid-argument", "expecting an instance variable or an integer offset", member.span);
  }
  return lowLevel(span, keyword);
}

export function funDef(span: Span, keyword: Token, { name, hasUnnamed }: FunHeader): Node {
  if (hasUnnamed) fail("invalid-parameter", "top-level fun parameter must have a name", name.span);
  if (isConstantName(name.text)) fail("invalid-definition", `expecting token 'IDENT', not '${name.text}'`, name.span);
  return lowLevel(span, keyword);
}

export function funHeader(_span: Span, name: Token, parameters: readonly FunParameter[] | null): FunHeader {
  checkDistinct(parameters ?? [], "invalid-parameter", "duplicated fun parameter name");
  return { name, hasUnnamed: parameters?.some((parameter) => parameter.name === "") ?? false };
}

export function unnamedFunParameter(span: Span): FunParameter {
  return { name: "", span };
}

export function funParameter(span: Span, { text }: Token): FunParameter {
  return { name: text, span };
}

export function libVariable(span: Span, { text }: Token): null {
  if (isConstantName(text.slice(1))) fail("invalid-definition", "external variables must start with lowercase", span);
  return null;
}

export function sizeQuery(span: Span, keyword: Token, type: Node): LowLevel {
  return { ...lowLevel(span, keyword), type };
}
