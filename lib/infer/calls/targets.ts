import { merge } from "../../types/merging.js";
import { hasNoValue } from "../../types/type.js";
import { matchSetBy, receiveMatch } from "../expressions/last-match.js";
import { hold, sequence, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { Unit } from "../state/unit.js";
import type { World } from "../state/world.js";
import type { Block, Target, TypedNode } from "../typed-tree.js";
import { callWithBlock } from "./blocks.js";
import type { Resolution } from "./dispatch.js";
import { callError } from "./errors.js";
import { dependsOnPlace, splitForPrimitive, unitFor } from "./instantiate.js";
import { type CallSite, hasBlock, type Match } from "./site.js";
import { checkVisibility } from "./visibility.js";

const MOST_DIRECT_TARGETS = 8;

export interface Dispatch {
  readonly targets: readonly UnitTarget[];
  /** The units whose types give the call its own. */
  readonly sources: readonly Unit[];
}

export interface UnitTarget extends Target {
  readonly instance: Unit;
}

/** Instantiates what a call resolved to, and builds the call. */
export function typeResolved(typer: Typer, site: CallSite, resolution: Resolution): TypedNode {
  const { matches, failure } = resolution;
  if (failure) throw callError(typer, site, failure);
  if (matches.length === 0) {
    const operands = site.receiver && site.receiver.kind !== "Unreachable" ? [site.receiver, ...site.args] : site.args;
    const never = unreachable(typer.types.untyped, site.span, `no type implements '${site.name}'`);
    return sequence([...operands, never], site.span);
  }
  for (let at = 0; at < matches.length; at++) checkVisibility(typer, site, matches[at]);
  if (hasBlock(site)) return callWithBlock(typer, site, matches);
  let { dispatch } = resolution;
  if (!dispatch) {
    dispatch = dispatchFor(typer, site, matches);
    if (!matches.some(dependsOnPlace)) resolution.dispatch = dispatch;
  }
  const { targets, sources } = dispatch;
  for (let at = 0; at < sources.length; at++) typer.world.solver.use(sources[at], typer.unit);
  return callTo(typer, site, targets, null, sources);
}

function dispatchFor(typer: Typer, site: CallSite, matches: readonly Match[]): Dispatch {
  const targets: UnitTarget[] = [];
  for (const match of matches) {
    const isPrimitive = match.candidate?.method.primitive;
    for (const part of isPrimitive ? splitForPrimitive(typer, site, match) : typer.world.hooks.splitMatch(match)) {
      targets.push(targetOf(part, unitFor(typer, site, part, null)));
    }
  }
  const units = targets.map(({ instance }) => instance);
  return { targets, sources: units.length > MOST_DIRECT_TARGETS ? [junctionOf(typer.world, site, units)] : units };
}

/**
 * Stands between a wide dispatch and its callers. In a hierarchy whose methods all call one another, a change to one
 * then disturbs the callers only if it changes the merged type.
 */
function junctionOf({ types, solver }: World, { name, span }: CallSite, units: readonly Unit[]): Unit {
  return new Unit({ kind: "method", name, span }, types.untyped, null, (junction) => {
    for (const unit of units) solver.use(unit, junction);
    const type = merge(
      types,
      units.map((unit) => unit.type),
    );
    return { typing: junction.typing, type, yielded: null, lastMatch: matchSetBy(types, units) };
  });
}

export function targetOf({ selfType, argTypes, autocasts }: Match, instance: Unit): UnitTarget {
  return { instance, receiverType: selfType, argTypes, autocasts };
}

export function callTo(
  typer: Typer,
  site: CallSite,
  targets: readonly UnitTarget[],
  block: Block | null,
  units: readonly Unit[] = targets.map(({ instance }) => instance),
): TypedNode {
  const { name, receiver, args, span } = site;
  const type =
    units.length === 1
      ? units[0].type
      : merge(
          typer.types,
          units.map((unit) => unit.type),
        );
  const call: TypedNode = { kind: "Call", name, receiver, args, block, targets, type, span };
  const match = matchSetBy(typer.types, units);
  if (!match || hasNoValue(type)) return call;
  const steps: TypedNode[] = [];
  const result = hold(typer, call, steps);
  return sequence([...steps, receiveMatch(typer, match, span), result], span);
}
