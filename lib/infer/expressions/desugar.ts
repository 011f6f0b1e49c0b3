// Shorthand that is rewritten before it is typed. Each rewriting is remembered, so that every pass sees the same nodes.
import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Typer } from "../state/typer.js";
import { assignmentOf, callOf, integerOf, statementsOf, variableOf } from "../../syntax/synthetic.js";

const COMPARISONS: ReadonlySet<string> = new Set(["<", "<=", ">", ">=", "==", "!="]);

/** No program can spell a name with a `%`. */
export function temporaryName(typer: Typer): string {
  return `%${typer.world.serial()}`;
}

/** Evaluates `node` once, by adding to `steps`, and gives a node that can be used again. */
export function evaluatedOnce(typer: Typer, node: ast.Node, steps: ast.Node[]): ast.Node {
  if (
    ["Var", "InstanceVar", "Path", "NumberLiteral", "SymbolLiteral", "StringLiteral", "CharLiteral"].includes(node.kind)
  )
    return node;
  if (node.kind === "Splat") return { ...node, value: evaluatedOnce(typer, node.value, steps) };
  return stored(typer, node, steps);
}

export function stored(typer: Typer, node: ast.Node, steps: ast.Node[]): ast.Var {
  const variable = variableOf(temporaryName(typer), node.span);
  steps.push(assignmentOf(variable, node));
  return variable;
}

export function setterCall(getter: ast.Call, value: ast.Node, span: Span): ast.Call {
  return { ...getter, name: `${getter.name}=`, args: [...getter.args, value], span };
}

export function expandOpAssign(typer: Typer, node: ast.OpAssign): ast.Node {
  return typer.memo.get(node, () => {
    const { operator, value, span } = node;
    const steps: ast.Node[] = [];
    const target: ast.Node =
      node.target.kind !== "Call"
        ? node.target
        : {
            ...node.target,
            receiver: node.target.receiver && evaluatedOnce(typer, node.target.receiver, steps),
            args: node.target.args.map((arg) => evaluatedOnce(typer, arg, steps)),
          };
    if (operator !== "||" && operator !== "&&")
      return statementsOf([...steps, assignmentOf(target, callOf(target, operator, [value], span), span)], span);
    const left = target.kind === "Call" && target.name === "[]" ? { ...target, name: "[]?" } : target;
    // `x ||= 1` may be the first mention of x.
    if (target.kind === "Var" && !typer.findLocal(target.name, span))
      steps.push(assignmentOf(target, { kind: "NilLiteral", span }));
    return statementsOf(
      [...steps, { kind: operator === "||" ? "Or" : "And", left, right: assignmentOf(target, value, span), span }],
      span,
    );
  });
}

export function expandMultiAssign(typer: Typer, node: ast.MultiAssign): ast.Node {
  return typer.memo.get(node, () => {
    const { targets, values, span } = node;
    return statementsOf(values.length === 1 ? unpacking(typer, targets, values[0], span) : pairing(typer, node), span);
  });
}

/** `a, *b, c = value` indexes the value. */
export function unpacking(typer: Typer, targets: readonly ast.Node[], value: ast.Node, span: Span): ast.Node[] {
  const steps: ast.Node[] = [];
  const source = stored(typer, value, steps);
  const splatAt = targets.findIndex((target) => target.kind === "Splat");
  if (splatAt > 0 && splatAt < targets.length - 1) {
    steps.push(
      callOf(null, "__check_unpack", [callOf(source, "size", [], span), integerOf(targets.length - 1, span)], span, {
        global: true,
      }),
    );
  }
  targets.forEach((target, at) => {
    const fromEnd = integerOf(at - targets.length, target.span);
    const index: ast.Node =
      at === splatAt
        ? { kind: "RangeLiteral", from: integerOf(at, span), to: fromEnd, exclusive: false, span }
        : splatAt >= 0 && at > splatAt
          ? fromEnd
          : integerOf(at, target.span);
    const place = target.kind === "Splat" ? target.value : target;
    if (place.kind !== "Underscore" || at !== splatAt)
      steps.push(assignmentOf(place, callOf(source, "[]", [index], target.span)));
  });
  return steps;
}

/** `a, b = b, a` evaluates all the values before it assigns any. */
function pairing(typer: Typer, { targets, values, span }: ast.MultiAssign): ast.Node[] {
  const splatAt = targets.findIndex((target) => target.kind === "Splat");
  const surplus = values.length - targets.length;
  if (splatAt < 0 ? surplus !== 0 : surplus < -1)
    fail("misplaced-expression", "Multiple assignment count mismatch", span);
  const steps: ast.Node[] = [];
  const held = values.map((value) =>
    value.kind === "NumberLiteral" || value.kind === "SymbolLiteral" ? value : stored(typer, value, steps),
  );
  return [
    ...steps,
    ...targets.map((target, at) =>
      target.kind === "Splat"
        ? assignmentOf(target.value, { kind: "TupleLiteral", elements: held.slice(at, at + surplus + 1), span })
        : assignmentOf(target, held[splatAt >= 0 && at > splatAt ? at + surplus : at]),
    ),
  ];
}

/** `a < b <= c` means `a < b && b <= c`; null for any other call. */
export function expandComparisonChain(typer: Typer, node: ast.Call): ast.Node | null {
  const { receiver, span } = node;
  if (
    !COMPARISONS.has(node.name) ||
    receiver?.kind !== "Call" ||
    !COMPARISONS.has(receiver.name) ||
    receiver.args.length !== 1
  )
    return null;
  return typer.memo.get(node, (): ast.Node => {
    const steps: ast.Node[] = [];
    const middle = evaluatedOnce(typer, receiver.args[0], steps);
    return {
      kind: "And",
      left: { ...receiver, args: [steps[0] ?? middle] },
      right: { ...node, receiver: middle },
      span,
    };
  });
}
