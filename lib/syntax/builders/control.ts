import { fail } from "../../diagnostics/diagnostic.js";
import type { Node, Rescue } from "../ast.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import type { Arguments } from "./arguments.js";
import { positionalArguments } from "./calls.js";
import { NONE, type Suffix, cover, nop, statementsOf } from "./nodes.js";

export interface Branch { readonly span: Span; readonly condition: Node; readonly body: Node }
interface Handlers { readonly rescues: readonly Rescue[]; readonly else: Node | null; readonly ensure: Node | null }

export function ifNode(span: Span, condition: Node, then: Node | null, otherwise: Node | null): Node {
  return { kind: "If", span, condition, then: then ?? nop(span), else: otherwise ?? nop(span), ternary: false };
}

export function unlessNode(span: Span, condition: Node, then: Node | null, otherwise: Node | null): Node {
  return { kind: "Unless", span, condition, then: then ?? nop(span), else: otherwise ?? nop(span), ternary: false };
}

export function branch(span: Span, condition: Node, body: Node | null): Branch {
  return { span, condition, body: body ?? nop(span) };
}

export function elsifChain(span: Span, branches: readonly Branch[], otherwise: Node | null): Node | null {
  return branches.reduceRight(
    (rest, next) => ifNode(cover(next.span, span), next.condition, next.body, rest),
    otherwise,
  );
}

export function loop(span: Span, { text }: Token, condition: Node, body: Node | null): Node {
  return { kind: text === "while" ? "While" : "Until", span, condition, body: body ?? nop(span) };
}

export function modifierSuffix(_span: Span, keyword: Token, argument: Node): Suffix {
  return (span, statement) => modified(span, statement, keyword, argument);
}

function modified(span: Span, statement: Node, { text }: Token, argument: Node): Node {
  if (text === "if") return ifNode(span, argument, statement, null);
  if (text === "unless") return unlessNode(span, argument, statement, null);
  const clauses =
    text === "ensure"
      ? onlyEnsure(span, argument)
      : handlers(span, [rescue(argument.span, null, null, argument)], null, null);
  // `a = b rescue c` guards only `b`.
  if (statement.kind !== "Assign" && statement.kind !== "OpAssign") return exceptionHandler(span, statement, clauses);
  return { ...statement, span, value: exceptionHandler(cover(statement.value.span, span), statement.value, clauses) };
}

export function jump(span: Span, { text }: Token, given: Arguments | null): Node {
  const values = positionalArguments(given, text);
  const value: Node | null = values.length > 1 || values.at(0)?.kind === "Splat"
    ? { kind: "TupleLiteral", span: cover(values[0].span, values[values.length - 1].span), elements: values }
    : (values.at(0) ?? null);
  return { kind: text === "return" ? "Return" : text === "break" ? "Break" : "Next", span, value };
}

export function beginBlock(span: Span, inside: Node | null): Node {
  if (inside?.kind === "ExceptionHandler") return { ...inside, span };
  return { kind: "Expressions", span, body: statementsOf(inside), keyword: "begin" };
}

export function exceptionHandler(span: Span, body: Node | null, clauses: Handlers): Node {
  return { kind: "ExceptionHandler", span, body: body ?? nop(span), ...clauses };
}

export function handlers(
  _span: Span, rescues: readonly Rescue[], otherwise: Node | null, ensure: Node | null,
): Handlers {
  const catchAll = rescues.findIndex((clause) => clause.types.length === 0);
  const late = catchAll < 0 ? undefined : rescues.at(catchAll + 1);
  if (late) {
    const message =
      late.types.length > 0
        ? "specific rescue must come before catch-all rescue"
        : "catch-all rescue can only be specified once";
    fail("misplaced-construct", message, late.span);
  }
  return { rescues, else: otherwise, ensure };
}

export function onlyEnsure(_span: Span, ensure: Node): Handlers {
  return { rescues: NONE, else: null, ensure };
}

export function rescue(span: Span, name: Token | null, types: readonly Node[] | null, body: Node | null): Rescue {
  return { kind: "Rescue", span, name: name?.text ?? null, types: types ?? NONE, body: body ?? nop(span) };
}

export function unnamedRescue(span: Span, types: readonly Node[], body: Node | null): Rescue {
  return rescue(span, null, types, body);
}
