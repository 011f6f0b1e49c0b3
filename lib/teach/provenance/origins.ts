import type { Program } from "../../declare/program.js";
import type { Instance } from "../../infer/instance.js";
import type { TypedNode } from "../../infer/typed-tree.js";
import { distinct } from "../../lists.js";
import { isUserCode, type Span, writtenSpan } from "../../syntax/source.js";
import { siblingMerges } from "../../types/merging.js";
import { inPrintOrder } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { hasNoValue, membersOf, nominalOf, type Type } from "../../types/type.js";
import { coversLine, inSourceOrder, linesOf, pastedFrom, placeKey } from "../places.js";
import type { Point, Step, Upstream } from "./upstream.js";

const MOST_STEPS = 20_000;

/** A place where a type first appears. */
export interface Origin {
  readonly span: Span;
  /** Follows the type's name: "is written here". */
  readonly reason: string;
}

/** A place where classes became their parent's virtual type. */
export interface Merge {
  readonly span: Span;
  readonly parts: readonly { readonly type: Type; readonly span: Span }[];
  /** None of the parts is the parent itself, so precise unions would keep them apart. */
  readonly isOfSiblings: boolean;
}

export interface History {
  readonly origins: readonly Origin[];
  readonly merges: readonly Merge[];
}

/** Searches back from a value for where `member`, a member of its type or a virtual type argument, came from. */
export function historyOf(upstream: Upstream, value: TypedNode, instance: Instance, member: Type): History {
  const { program } = upstream;
  const start = upstream.pointOf(value, { instance });
  const { types } = program;
  const origins = new Map<string, Origin>();
  const merges = new Map<string, Merge>();
  const seen = new Set<object>();
  const pending = [{ point: start, shownAt: start.span }];
  for (let next = pending.pop(); next && seen.size < MOST_STEPS; next = pending.pop()) {
    const { point } = next;
    if (seen.has(point.identity)) continue;
    seen.add(point.identity);
    const step = point.step();
    const own = step.span ?? point.span;
    const span = pastedFrom(isUserCode(own) ? own : next.shownAt);
    const sources = sourcesOf(types, step, member);
    pending.push(...sources.map((source) => ({ point: source, shownAt: span })));
    if (sources.length > 0) continue;
    const merge = joinedAt(types, step, span, member) ?? declaredAt(program, span, member);
    const origin = member === types.builtins.nil && step.nil ? step.nil : { span, reason: step.reason };
    if (merge) merges.set(placeKey(merge.span), merge);
    else origins.set(`${placeKey(origin.span)} ${origin.reason}`, origin);
  }
  const sorted = <Found extends { span: Span }>(found: Map<string, Found>): Found[] =>
    [...found.values()].sort((a, b) => inSourceOrder(a.span, b.span));
  return { origins: sorted(origins), merges: sorted(merges) };
}

export function isVirtual(types: TypeTable, type: Type): boolean {
  return type.kind !== "union" && types.devirtualize(type) !== type;
}

/** The virtual types among a type's members and, at any depth, its type arguments. */
export function virtualsIn(types: TypeTable, type: Type): Type[] {
  // A set visits what is added to it, and so ends a recursive alias.
  const parts = new Set(membersOf(type));
  for (const part of parts) {
    const nominal = nominalOf(part);
    for (const arg of nominal && !nominal.bare ? types.argumentsOf(nominal) : []) {
      for (const member of membersOf(arg)) parts.add(member);
    }
  }
  return [...parts].filter((part) => isVirtual(types, part));
}

/**
 * Only a virtual type is followed through containers and library calls: an operand's Int32 says nothing of the
 * result's.
 */
function sourcesOf(types: TypeTable, { from, isOpaque }: Step, member: Type): Point[] {
  const direct = from.filter(({ type }) => membersOf(type).includes(member));
  if (!isVirtual(types, member)) return isOpaque ? [] : direct;
  return direct.length > 0 && !isOpaque ? direct : from.filter(({ type }) => virtualsIn(types, type).includes(member));
}

function joinedAt(types: TypeTable, { from, joins }: Step, span: Span, member: Type): Merge | null {
  if (!joins || !isVirtual(types, member)) return null;
  const parts = from.flatMap((point) => membersOf(point.type).map((type) => ({ type, span: point.span })))
    .filter(({ type }) => !hasNoValue(type) && isSubtype(types, type, member));
  const classes = inPrintOrder(distinct(parts.map(({ type }) => type)));
  if (classes.length < 2) return null;
  const firsts = classes.map((type) => parts.find((part) => part.type === type) as Merge["parts"][number]);
  return { span, parts: firsts, isOfSiblings: siblingMerges(types, classes, member).length > 0 };
}

function declaredAt({ types, declaredMerges }: Program, span: Span, member: Type): Merge | null {
  const found = declaredMerges.find(
    (declared) =>
      membersOf(declared.merged).includes(member) &&
      writtenSpan(declared.span).source === writtenSpan(span).source &&
      coversLine(span, linesOf(declared.span).first),
  );
  if (!found) return null;
  const at = pastedFrom(found.span);
  return {
    span: at,
    parts: found.written.filter((type) => isSubtype(types, type, member)).map((type) => ({ type, span: at })),
    isOfSiblings: true,
  };
}
