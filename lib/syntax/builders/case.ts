import { fail } from "../../diagnostics/diagnostic.js";
import { flatMap } from "../../lists.js";
import type { Node, When } from "../ast.js";
import { type Span, textOf } from "../source.js";
import type { Token } from "../tokens/token.js";
import { NONE, nop } from "./nodes.js";

const NOT_A_PATTERN = "expression of exhaustive case (case ... in) must be a constant (like `IO::Memory`), "
  + "a generic (like `Array(Int32)`), a bool literal (true or false), a nil literal (nil) "
  + "or a question method (like `.red?`)";
const CONSTANT_KINDS: ReadonlySet<Node["kind"]> = new Set<Node["kind"]>([
  "NilLiteral", "BoolLiteral", "NumberLiteral", "CharLiteral", "StringLiteral", "SymbolLiteral", "Path",
]);

export function when(span: Span, keyword: Token, conditions: readonly Node[], body: Node | null): When {
  return { kind: "When", span, conditions, body: body ?? nop(span), exhaustive: keyword.type === "in" };
}

export function caseNode(
  span: Span, subject: Node | null, clauses: readonly When[] | null, otherwise: Node | null,
): Node {
  const whens = clauses ?? NONE;
  const exhaustive = whens.at(0)?.exhaustive ?? false;
  const odd = whens.find((clause) => clause.exhaustive !== exhaustive);
  if (odd) invalid(exhaustive ? "expected 'in', not 'when'" : "expected 'when', not 'in'", odd);
  if (exhaustive && subject === null) {
    invalid("exhaustive case (case ... in) requires a case expression (case exp; in ..)", whens[0]);
  }
  if (exhaustive && otherwise !== null) invalid("exhaustive case (case ... in) doesn't allow an 'else'", otherwise);
  const conditions = flatMap(whens, (clause) => clause.conditions);
  for (const condition of conditions) checkCondition(condition, subject, exhaustive);
  checkRepeats(conditions);
  return { kind: "Case", span, subject, whens, else: otherwise, exhaustive };
}

export function selectNode(span: Span, whens: readonly When[], otherwise: Node | null): Node {
  for (const { conditions: [condition, extra], exhaustive } of whens) {
    const action = condition.kind === "Assign" ? condition.value : condition;
    if (exhaustive || extra || action.kind !== "Call") {
      invalid("invalid select when expression: must be an assignment or call", condition);
    }
  }
  return { kind: "Select", span, whens, else: otherwise };
}

function invalid(message: string, { span }: Node): never {
  fail("invalid-case", message, span);
}

function checkCondition(condition: Node, subject: Node | null, exhaustive: boolean): void {
  if (condition.kind === "Underscore") {
    invalid(`'when _' is not supported${exhaustive ? "" : ", use 'else' block instead"}`, condition);
  }
  if (subject === null && textOf(condition.span).startsWith(".") && condition.kind !== "RangeLiteral") {
    invalid('unexpected token: "."', condition);
  }
  if (subject?.kind !== "TupleLiteral" || condition.kind !== "TupleLiteral") {
    if (exhaustive && !isPattern(condition)) invalid(NOT_A_PATTERN, condition);
    return;
  }
  const splat = [...subject.elements, ...condition.elements].find((element) => element.kind === "Splat");
  if (splat) invalid("splat is not allowed inside case expression", splat);
  if (condition.elements.length !== subject.elements.length) {
    invalid(
      `wrong number of tuple elements (given ${condition.elements.length}, expected ${subject.elements.length})`,
      condition,
    );
  }
  const odd = exhaustive && condition.elements.find((element) => element.kind !== "Underscore" && !isPattern(element));
  if (odd) invalid(NOT_A_PATTERN, odd);
}

function isPattern(node: Node): boolean {
  if (node.kind !== "Call") {
    return node.kind === "Path" || node.kind === "Generic" || node.kind === "BoolLiteral" || node.kind === "NilLiteral";
  }
  if (node.args.length > 0) return false;
  if (node.receiver?.kind === "ImplicitObj") return node.name.endsWith("?");
  return node.name === "class" && (node.receiver?.kind === "Path" || node.receiver?.kind === "Generic");
}

function checkRepeats(conditions: readonly Node[]): void {
  const seen = new Set<string>();
  for (const condition of conditions.filter(isConstant)) {
    const written = textOf(condition.span);
    if (seen.has(written)) invalid(`duplicate when ${written} in case`, condition);
    seen.add(written);
  }
}

function isConstant(node: Node): boolean {
  if (node.kind === "ArrayLiteral" || node.kind === "TupleLiteral") return node.elements.every(isConstant);
  if (node.kind === "RangeLiteral") return CONSTANT_KINDS.has(node.from.kind) && CONSTANT_KINDS.has(node.to.kind);
  return CONSTANT_KINDS.has(node.kind) || (node.kind === "RegexLiteral" && node.pattern.kind === "StringLiteral");
}
