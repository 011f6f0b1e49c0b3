import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { merge } from "../../types/merging.js";
import { falseyPart, narrowAway, narrowTo, truthyPart } from "../../types/narrowing.js";
import type { Type } from "../../types/type.js";
import { branch, staticTruth, unreachable } from "../nodes.js";
import { chain, type Route } from "../state/flow.js";
import type { Local } from "../state/local.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { expandComparisonChain } from "./desugar.js";
import { typeNode } from "./expression.js";

/** A condition and the two ways out of it. Typing one leaves the flow where it was before. */
export interface Condition {
  readonly node: TypedNode;
  readonly truthy: Route;
  readonly falsey: Route;
}

export function typeCondition(typer: Typer, node: ast.Node): Condition {
  if (node.kind === "And" || node.kind === "Or") return typeJunction(typer, node);
  if (node.kind === "Not") return negate(typer, typeCondition(typer, node.value), node.span);
  if (node.kind === "Expressions" && node.body.length === 1) return typeCondition(typer, node.body[0]);
  const chained = node.kind === "Call" && expandComparisonChain(typer, node);
  if (chained) return typeCondition(typer, chained);
  const mark = typer.flow.mark();
  const typed = typeNode(typer, node);
  const truthy = typer.flow.since(mark);
  const falsey = typer.flow.since(mark);
  narrowBy(typer, typed, truthy, falsey);
  typer.flow.rewind(mark);
  return { node: typed, truthy, falsey };
}

export function negate(typer: Typer, { node: value, truthy, falsey }: Condition, span: Span): Condition {
  const node: TypedNode =
    value.type.kind === "noReturn" ? value : { kind: "Not", value, type: typer.types.builtins.bool, span };
  return { node, truthy: falsey, falsey: truthy };
}

function narrowBy(typer: Typer, condition: TypedNode, truthy: Route, falsey: Route): void {
  const { types } = typer;
  const isTypeTest = condition.kind === "IsA";
  for (const local of isTypeTest
    ? localsHolding(typer, condition.value).slice(0, 1)
    : localsHolding(typer, condition)) {
    const from = typer.flow.get(local, condition.span);
    const narrow = (route: Route, type: Type): void => {
      const isProven = isTypeTest && route === truthy;
      if (isProven || type !== from.type)
        route.changes.set(local, { kind: "narrowed", from, isProven, type, span: condition.span });
    };
    narrow(truthy, isTypeTest ? narrowTo(types, from.type, condition.target) : truthyPart(types, from.type));
    narrow(falsey, isTypeTest ? narrowAway(types, from.type, condition.target) : falseyPart(types, from.type));
  }
  const inner =
    condition.kind === "Remark" ? condition.body : condition.kind === "WriteVariable" ? condition.value : null;
  if (inner?.kind === "IsA") narrowBy(typer, inner, truthy, falsey);
}

/** The variables that hold the value of `node` once it has run. */
function localsHolding(typer: Typer, node: TypedNode): Local[] {
  if (node.kind === "Remark") return localsHolding(typer, node.body);
  if (node.kind === "Sequence") return localsHolding(typer, node.body[node.body.length - 1]);
  if (node.kind !== "ReadVariable" && node.kind !== "WriteVariable") return [];
  const local = typer.localsByVariable.get(node.variable);
  const own = local ? [local] : [];
  return node.kind === "WriteVariable" ? own.concat(localsHolding(typer, node.value)) : own;
}

function typeJunction(typer: Typer, { kind, left: first, right: second, span }: ast.Logical): Condition {
  const { types, flow } = typer;
  const isAnd = kind === "And";
  const left = typeCondition(typer, first);
  const onwards = isAnd ? left.truthy : left.falsey;
  const cutShort = isAnd ? left.falsey : left.truthy;
  const mark = flow.mark();
  flow.follow(onwards);
  const right = typeCondition(typer, second);
  flow.rewind(mark);
  const truthy = chain(onwards, right.truthy);
  const falsey = chain(onwards, right.falsey);
  const type = merge(types, [(isAnd ? falseyPart : truthyPart)(types, left.node.type), right.node.type]);
  const isRightDead = staticTruth(types, left.node) === !isAnd;
  const node: TypedNode =
    left.node.type.kind === "noReturn"
      ? left.node
      : {
          kind,
          left: left.node,
          right: isRightDead ? unreachable(types.untyped, second.span) : right.node,
          type,
          span,
        };
  return isAnd
    ? { node, truthy, falsey: flow.join([cutShort, falsey], span, true) }
    : { node, truthy: flow.join([cutShort, truthy], span, true), falsey };
}

export function typeLogical(typer: Typer, node: ast.Logical | ast.Not): TypedNode {
  const { node: typed, truthy, falsey } = typeCondition(typer, node);
  typer.flow.follow(typer.flow.join([truthy, falsey], node.span));
  return typed;
}

export function typeIf(typer: Typer, node: ast.If): TypedNode {
  const { flow } = typer;
  const mark = flow.mark();
  const condition = typeCondition(typer, node.condition);
  const isUnless = node.kind === "Unless";
  flow.follow(isUnless ? condition.falsey : condition.truthy);
  const first = typeNode(typer, node.then);
  const firstRoute = flow.retreat(mark);
  flow.follow(isUnless ? condition.truthy : condition.falsey);
  const second = typeNode(typer, node.else);
  flow.follow(flow.join([firstRoute, flow.retreat(mark)], node.span));
  return branch(typer.types, condition.node, isUnless ? second : first, isUnless ? first : second, node.span);
}
