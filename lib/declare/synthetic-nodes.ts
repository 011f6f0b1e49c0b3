// Nodes for the methods that the language defines by itself.
import type { Arg, Call, Def, Node } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";

export function defOf(name: string, body: Node): Def {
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

export function parameterOf(name: string, span: Span): Arg {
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

export function callOf(receiver: Node, name: string, ...args: Node[]): Call {
  const { span } = receiver;
  return {
    kind: "Call", span, receiver, name, nameSpan: span, args, namedArgs: [], block: null, blockArg: null,
    hasParentheses: false, global: false,
  };
}
