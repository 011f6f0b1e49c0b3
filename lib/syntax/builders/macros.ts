import { fail } from "../../diagnostics/diagnostic.js";
import type { Node, Signature } from "../ast.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import type { Branch } from "./control.js";
import { checkDefinable } from "./methods.js";
import { NONE, cover, nop } from "./nodes.js";
import { NO_PARAMETERS, allParameters } from "./parameters.js";
import { variable } from "./values.js";

export function macroDef(span: Span, name: Token, given: Signature | null, body: Node | null): Node {
  checkDefinable(name);
  const signature = given ?? NO_PARAMETERS;
  for (const { restriction, assigns } of allParameters(signature)) {
    if (restriction) {
      fail("invalid-parameter", 'unexpected token: ":"', restriction.span, {
        notes: ["A macro's parameters have no types."],
      });
    }
    if (assigns) {
      fail(
        "invalid-parameter",
        `can't use ${assigns.kind === "ClassVar" ? "@@class_var" : "@instance_variable"} here`,
        assigns.span,
      );
    }
  }
  return { kind: "Macro", span, name: name.text, nameSpan: name.span, ...signature, body: body ?? nop(span) };
}

export function macroLiteral(span: Span, { text }: Token): Node {
  return { kind: "MacroLiteral", span, text };
}

export function macroVar(span: Span, { text }: Token, keys: readonly Node[] | null): Node {
  return { kind: "MacroVar", span, name: text, keys: keys ?? NONE };
}

export function macroOutput(span: Span, value: Node): Node {
  return { kind: "MacroExpression", span, value, output: true };
}

export function macroStatements(span: Span, value: Node | null): Node {
  return { kind: "MacroExpression", span, value: value ?? nop(span), output: false };
}

export function macroIf(span: Span, condition: Node, then: Node | null, otherwise: Node | null): Node {
  return { kind: "MacroIf", span, condition, then: then ?? nop(span), else: otherwise ?? nop(span), isUnless: false };
}

export function macroUnless(span: Span, condition: Node, then: Node | null, otherwise: Node | null): Node {
  return { kind: "MacroIf", span, condition, then: otherwise ?? nop(span), else: then ?? nop(span), isUnless: true };
}

export function macroElsifChain(span: Span, branches: readonly Branch[], otherwise: Node | null): Node | null {
  return branches.reduceRight(
    (rest, next) => macroIf(cover(next.span, span), next.condition, next.body, rest),
    otherwise,
  );
}

export function macroBegin(span: Span, body: Node | null): Node {
  return macroIf(span, { kind: "BoolLiteral", span, value: true }, body, null);
}

export function macroFor(span: Span, names: readonly Token[], iterable: Node, body: Node | null): Node {
  return {
    kind: "MacroFor",
    span,
    vars: names.map((name) => variable(name.span, name)),
    iterable,
    body: body ?? nop(span),
  };
}

export function macroVerbatim(span: Span, body: Node | null): Node {
  return { kind: "MacroVerbatim", span, body: body ?? nop(span) };
}
