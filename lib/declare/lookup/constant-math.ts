// The integer expressions that may be an enum's value or a generic's numeric argument.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Call, Node, NumberKind } from "../../syntax/ast.js";
import type { Declarations } from "../declarations.js";
import { expandStatement } from "../expansion/statement-macros.js";
import type { Constant, Scope } from "../members.js";
import { scopeOf } from "./scopes.js";
import { resolvePath } from "./type-expressions.js";

export interface Integer {
  readonly value: bigint;
  readonly kind: NumberKind;
}

const floorDivide = (a: bigint, b: bigint): bigint => (a - modulo(a, b)) / b;
const modulo = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;
/** Every bit is gone after this many places, and a larger count would only build a huge number. */
const clampCount = (count: bigint): bigint => (count > 129n ? 129n : count < -129n ? -129n : count);

const OPERATORS = new Map<string, (a: bigint, b: bigint) => bigint>([
  ["+", (a, b) => a + b], ["-", (a, b) => a - b], ["*", (a, b) => a * b], ["//", floorDivide], ["%", modulo],
  ["**", (a, b) => a ** (b > 130n ? 130n + (b & 1n) : b)],
  ["&+", (a, b) => a + b], ["&-", (a, b) => a - b], ["&*", (a, b) => a * b],
  ["&", (a, b) => a & b], ["|", (a, b) => a | b], ["^", (a, b) => a ^ b],
  ["<<", (a, b) => a << clampCount(b)], [">>", (a, b) => a >> clampCount(b)],
]);

function wrap(value: bigint, kind: NumberKind): bigint {
  const bits = Number(kind.slice(1));
  return kind.startsWith("u") ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
}

export function fitsKind(value: bigint, kind: NumberKind): boolean {
  return wrap(value, kind) === value;
}

/** With a `target`, such as an enum's base type, every literal is taken to be of that kind. */
export function evaluateInteger(
  state: Declarations, node: Node, scope: Scope, target: NumberKind | null, pending: readonly Constant[] = [],
): Integer {
  const evaluate = (part: Node): Integer => evaluateInteger(state, part, scope, target, pending);
  const typed = (value: bigint, own: NumberKind): Integer => {
    const kind = target ?? own;
    if (fitsKind(value, kind)) return { value, kind };
    return fail(
      "invalid-constant-value",
      `invalid ${state.types.builtins.numberType(kind).definition.name}: ${value}`,
      node.span,
    );
  };
  if (node.kind === "NumberLiteral" && !node.numberKind.startsWith("f")) {
    return typed(BigInt(node.value), node.numberKind);
  }
  if (node.kind === "Expressions" && node.body.length === 1) return evaluate(node.body[0]);
  if (node.kind === "Path") {
    const found = resolvePath(state, node, scope);
    if (found.kind === "number") return typed(found.value, "i32");
    if (found.kind !== "constant") return refuse(node);
    if (found.enumValue !== null) {
      return typed(found.enumValue, state.types.builtins.numberKindOf(found.owner.enumBase) ?? "i32");
    }
    if (pending.includes(found)) {
      fail("invalid-constant-value", `can't infer type of constant ${found.name}`, node.span);
    }
    return evaluateInteger(state, found.value, scopeOf(state.types, found.owner.type), target, [...pending, found]);
  }
  const expanded = expandStatement(state, node, scope.owner.definition, new Set(), "file");
  if (expanded) return evaluate(expanded);
  return node.kind === "Call" && node.receiver
    ? applyOperator(node, evaluate(node.receiver), node.args.map(evaluate))
    : refuse(node);
}

function applyOperator(call: Call, { value, kind }: Integer, args: readonly Integer[]): Integer {
  const { name } = call;
  let result: bigint;
  if (args.length === 0 && ["+", "-", "~"].includes(name)) {
    result = name === "+" ? value : name === "-" ? -value : ~value;
  } else {
    const operator = OPERATORS.get(name);
    if (!operator || args.length !== 1 || (name === "**" && args[0].value < 0n)) return refuse(call);
    if ((name === "//" || name === "%") && args[0].value === 0n) {
      fail("invalid-constant-value", "Division by 0", call.span);
    }
    result = operator(value, args[0].value);
  }
  if (/^[&|^~<>]/.test(name)) return { value: wrap(result, kind), kind };
  return fitsKind(result, kind)
    ? { value: result, kind }
    : fail("invalid-constant-value", "Arithmetic overflow", call.span);
}

function refuse(node: Node): never {
  return fail("invalid-constant-value", "invalid constant value", node.span, {
    notes: ["Only integer literals, constants and arithmetic on them can be computed before the program runs."],
  });
}
