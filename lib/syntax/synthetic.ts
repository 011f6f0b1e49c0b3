// Builders for syntax that nobody wrote: what shorthand stands for, and the methods that the language defines itself.
// Fields come in the parser's order, so that V8 gives both the same hidden class.
import type * as ast from "./ast.js";
import type { Span } from "./source.js";

/** The place of code that has no text. Errors skip it, as they skip the prelude. */
export const NOWHERE: Span = { source: { name: "loupe", text: "", isPrelude: true }, start: 0, end: 0 };

export function callOf(
  receiver: ast.Node | null,
  name: string,
  args: readonly ast.Node[],
  span: Span,
  more?: Partial<ast.Call>,
): ast.Call {
  const call: ast.Call = {
    kind: "Call", span, receiver, name, nameSpan: span, args, namedArgs: [],
    block: null, blockArg: null, hasParentheses: true, global: false,
  };
  return more ? Object.assign(call, more) : call;
}

export function variableOf(name: string, span: Span): ast.Var {
  return { kind: "Var", span, name };
}

export function assignmentOf(target: ast.Node, value: ast.Node, span = value.span): ast.Assign {
  return { kind: "Assign", span, target, value };
}

export function statementsOf(body: readonly ast.Node[], span: Span): ast.Node {
  return body.length === 1 ? body[0] : { kind: "Expressions", span, body, keyword: null };
}

export function globalPath(names: readonly string[], span: Span): ast.Path {
  return { kind: "Path", span, names, global: true };
}

export function integerOf(value: number, span: Span): ast.NumberLiteral {
  return { kind: "NumberLiteral", span, value: String(value), numberKind: "i32" };
}

export function booleanOf(value: boolean, span: Span): ast.BoolLiteral {
  return { kind: "BoolLiteral", span, value };
}

export function blockOf(params: readonly string[], body: ast.Node): ast.Block {
  const { span } = body;
  return { kind: "Block", span, params: params.map((name) => ({ name, span, splat: false, unpack: null })), body };
}

export function defOf(name: string, body: ast.Node): ast.Def {
  const { span } = body;
  return {
    kind: "Def",
    span,
    receiver: null,
    name,
    nameSpan: span,
    params: [],
    splatIndex: null,
    doubleSplat: null,
    blockParam: null,
    returnType: null,
    freeVars: [],
    body,
    abstract: false,
    yieldArity: null,
    mentionsMacroType: false,
  };
}

export function parameterOf(name: string, span: Span): ast.Arg {
  return {
    kind: "Arg",
    span,
    name,
    externalName: name,
    restriction: null,
    defaultValue: null,
    annotations: [],
    assigns: null,
  };
}
