import type { Node } from "../ast.js";
import { binaryPrecedence, isRightAssociative } from "../precedence.js";
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import { NONE, cover, nop, plainCall } from "./nodes.js";

interface Binary { readonly operator: Token; readonly right: Node }
interface Ternary { readonly operator: null; readonly then: Node; readonly otherwise: Node }
type Operation = Binary | Ternary;

export function binaryOperation(_span: Span, operator: Token, right: Node): Operation {
  return { operator, right };
}

export function endlessRange(span: Span, operator: Token): Operation {
  return { operator, right: nop(span) };
}

export function ternaryOperation(_span: Span, then: Node, otherwise: Node): Operation {
  return { operator: null, then, otherwise };
}

/** Operator-precedence reduction of a flat list. A ternary is the loosest, and always the last. */
export function applyOperations(span: Span, leftmost: Node, operations: readonly Operation[]): Node {
  const operands = [leftmost];
  const operators: Token[] = [];
  const reduceFrom = (precedence: number): void => {
    while (operators.length > 0 && precedenceOf(operators[operators.length - 1]) >= precedence) {
      const right = operands.pop() as Node;
      operands.push(combine(operands.pop() as Node, operators.pop() as Token, right));
    }
  };
  for (const operation of operations) {
    if (operation.operator === null) {
      reduceFrom(0);
      operands[0] = {
        kind: "If",
        span,
        condition: operands[0],
        then: operation.then,
        else: operation.otherwise,
        ternary: true,
      };
    } else {
      reduceFrom(precedenceOf(operation.operator) + (isRightAssociative(operation.operator.text) ? 1 : 0));
      operators.push(operation.operator);
      operands.push(operation.right);
    }
  }
  reduceFrom(0);
  return operands[0];
}

function precedenceOf({ text }: Token): number {
  return binaryPrecedence.get(text) ?? 0;
}

function combine(left: Node, operator: Token, right: Node): Node {
  const span = cover(left.span, right.span);
  if (operator.type !== "operator") return range(span, left, operator, right);
  if (operator.text === "&&" || operator.text === "||") {
    return { kind: operator.text === "&&" ? "And" : "Or", span, left, right };
  }
  return plainCall(span, left, operator.text, operator.span, [right]);
}

function range(span: Span, from: Node, operator: Token, to: Node): Node {
  return { kind: "RangeLiteral", span, from, to, exclusive: operator.text === "..." };
}

export function beginlessRange(span: Span, operator: Token, to: Node): Node {
  return range(span, nop({ ...span, end: span.start }), operator, to);
}

export function unboundedRange(span: Span, operator: Token): Node {
  return beginlessRange(span, operator, nop(span));
}

export function prefixed(span: Span, operator: Token, value: Node): Node {
  return operator.text === "!"
    ? { kind: "Not", span, value }
    : plainCall(span, value, operator.text, operator.span, NONE);
}
