import { fail } from "../../diagnostics/diagnostic.js";
import type { Call, Node } from "../ast.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import { type Argument, type Arguments, NO_ARGUMENTS, SHORT_BLOCK_PARAMETER, sortArguments } from "./arguments.js";
import { NONE, type Suffix } from "./nodes.js";

export function bareName(span: Span, name: Token): Node {
  const { binding, text } = name;
  if (binding === null) return methodCall(span, null, name, NO_ARGUMENTS);
  if (binding.assigned) return { kind: "Var", span, name: text };
  // In `width, height = width, height` the values are still calls.
  if (!isInAssignment(name)) return methodCall(span, null, name, NO_ARGUMENTS);
  fail("invalid-assignment", `can't use variable name '${text}' inside assignment to variable '${text}'`, span, {
    fix: { message: `To call the method, write \`${text}()\` or \`self.${text}\`.` },
  });
}

function isInAssignment({ frame, binding }: Token): boolean {
  for (let outer: typeof frame | null = frame; outer !== null; outer = outer.parent) {
    if (outer.type === "assign" && outer.opener?.binding === binding) return true;
  }
  return false;
}

export function call(span: Span, name: Token, given: Arguments): Node {
  return methodCall(span, null, name, given);
}

export function globalCall(span: Span, name: Token, given: Arguments | null): Node {
  return { ...callWith(span, null, name.text, name.span, given ?? NO_ARGUMENTS), global: true };
}

export function methodSuffix(_span: Span, name: Token, given: Arguments | null): Suffix {
  return (span, receiver) => methodCall(span, receiver, name, given ?? NO_ARGUMENTS);
}

export function instanceVarSuffix(_span: Span, { text }: Token): Suffix {
  return (span, receiver) => ({ kind: "ReadInstanceVar", span, receiver, name: text });
}

export function indexSuffix(brackets: Span, list: readonly Argument[] | null, question: Token | null): Suffix {
  return (span, receiver) =>
    callWith(span, receiver, question ? "[]?" : "[]", brackets, sortArguments(list ?? NONE, false));
}

export function typeTestSuffix(_span: Span, { text }: Token, type: Node): Suffix {
  if (text === "is_a?") return (span, value) => ({ kind: "IsA", span, value, type, isNilCheck: false });
  return (span, value) => ({ kind: text === "as" ? "Cast" : "NilableCast", span, value, type });
}

export function respondsToSuffix(_span: Span, { text }: Token): Suffix {
  return (span, value) => ({ kind: "RespondsTo", span, value, name: text });
}

export function pseudoCallOnSelf(span: Span, suffix: Suffix): Node {
  return suffix(span, impliedSelf(span));
}

export function implicitReceiver(span: Span, { source, start }: Token): Node {
  return source.text[start - 1] === "&"
    ? { kind: "Var", span, name: SHORT_BLOCK_PARAMETER }
    : { kind: "ImplicitObj", span };
}

export function yieldCall(span: Span, keyword: Token, given: Arguments | null): Node {
  return scopedYield(span, null, keyword, given);
}

export function scopedYield(span: Span, scope: Node | null, { frame }: Token, given: Arguments | null): Node {
  const args = positionalArguments(given, "yield");
  if (frame.def !== null && !frame.inMacro) frame.def.yieldArity = Math.max(frame.def.yieldArity ?? 0, args.length);
  return { kind: "Yield", span, args, scope };
}

export function positionalArguments(given: Arguments | null, keyword: string): readonly Node[] {
  const extra = given && (given.namedArgs.at(0) ?? given.block ?? given.blockArg);
  if (extra) fail("invalid-argument", `${keyword} takes only positional arguments`, extra.span);
  return given?.args ?? NONE;
}

function impliedSelf({ source, start }: Span): Node {
  return { kind: "Var", span: { source, start, end: start }, name: "self" };
}

/** `nil?` and `!` look like calls, but are nodes of their own. */
function methodCall(span: Span, receiver: Node | null, name: Token, given: Arguments): Node {
  const { text } = name;
  if (text !== "!" && (text !== "nil?" || name.frame.inMacro)) return callWith(span, receiver, text, name.span, given);
  const extra = positionalArguments(given, text).at(0);
  if (extra) fail("invalid-argument", `${text} takes no arguments`, extra.span);
  const value = receiver ?? impliedSelf(span);
  if (text === "!") return { kind: "Not", span, value };
  return {
    kind: "IsA",
    span,
    value,
    type: { kind: "Path", span: name.span, names: ["Nil"], global: true },
    isNilCheck: true,
  };
}

function callWith(span: Span, receiver: Node | null, name: string, nameSpan: Span, given: Arguments): Call {
  const { args, namedArgs, block, blockArg, hasParentheses } = given;
  return {
    kind: "Call",
    span,
    receiver,
    name,
    nameSpan,
    args,
    namedArgs,
    block,
    blockArg,
    hasParentheses,
    global: false,
  };
}
