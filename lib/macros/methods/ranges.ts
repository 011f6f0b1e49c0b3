import { fail } from "../../diagnostics/diagnostic.js";
import { lazy } from "../../lazy.js";
import type { Node, RangeLiteral } from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Context } from "../context.js";
import { className, isNil } from "../inspection.js";
import { toNode } from "../values.js";
import type { Invocation, MethodTable } from "./invocation.js";

export const rangeMethods = lazy((): MethodTable<RangeLiteral> => ({
  begin: ({ from }) => from,
  end: ({ to }) => to,
  "excludes_end?": ({ exclusive }) => exclusive,
  to_a: elementsFor,
  "map&": (self, call) => elementsFor(self, call).map((element) => call.yield(element)),
  "each&": (self, call) => {
    for (const element of elementsFor(self, call)) call.yield(element);
    return null;
  },
}));

export function elementsOfRange(range: RangeLiteral, place: Span, context: Context): Node[] {
  const from = boundOf(range.from, "begin", place, context);
  const count = Math.max(0, boundOf(range.to, "end", place, context) - from + Number(!range.exclusive));
  context.budget.allow(count);
  return Array.from({ length: count }, (_, index) => toNode(from + index));
}

/** The part of `items` that `[range]` or `[start, count]` selects; null when it starts outside them. */
export function slice<T>(items: readonly T[], call: Invocation): T[] | null {
  const [range] = call.args;
  const fromStart = (index: number): number => (index < 0 ? index + items.length : index);
  let start: number;
  let end: number;
  if (range.kind === "RangeLiteral" && call.args.length === 1) {
    const bound = (node: Node, edge: string): number => fromStart(boundOf(node, edge, call.node.span, call.context));
    start = isNil(range.from) ? 0 : bound(range.from, "begin");
    end = isNil(range.to) ? items.length : bound(range.to, "end") + Number(!range.exclusive);
  } else {
    start = fromStart(call.integer(0));
    if (call.integer(1) < 0) call.fail(`Negative count: ${call.integer(1)}`);
    end = start + call.integer(1);
  }
  return start < 0 || start > items.length ? null : items.slice(start, Math.max(start, end));
}

function elementsFor(range: RangeLiteral, { node, context }: Invocation): Node[] {
  return elementsOfRange(range, node.span, context);
}

/** A range that was an argument or a constant's value still holds unevaluated code. */
function boundOf(node: Node, edge: string, place: Span, context: Context): number {
  const value = context.evaluate(node);
  if (value.kind === "NumberLiteral") return Math.trunc(Number(value.value));
  return fail("macro-code", `range ${edge} must be a NumberLiteral, not ${className(value)}`, place);
}
