import { merge } from "../../types/merging.js";
import { hasNoValue } from "../../types/type.js";
import { matchSetBy, receiveMatch } from "../expressions/last-match.js";
import { hold, sequence, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { Unit } from "../state/unit.js";
import type { Block, Target, TypedNode } from "../typed-tree.js";
import { callWithBlock } from "./blocks.js";
import type { Resolution } from "./dispatch.js";
import { callError } from "./errors.js";
import { dependsOnPlace, instantiate, splitForPrimitive } from "./instantiate.js";
import { type CallSite, hasBlock, type Match } from "./site.js";
import { checkVisibility } from "./visibility.js";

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
  for (const match of matches) checkVisibility(typer, site, match);
  if (hasBlock(site)) return callWithBlock(typer, site, matches);
  if (resolution.targets) {
    for (const { instance } of resolution.targets) typer.world.solver.use(instance, typer.unit);
    return callTo(typer, site, resolution.targets, null);
  }
  const targets: UnitTarget[] = [];
  for (const match of matches) {
    const isPrimitive = match.candidate?.method.primitive;
    for (const part of isPrimitive ? splitForPrimitive(typer, site, match) : typer.world.hooks.splitMatch(match)) {
      targets.push(targetOf(part, instantiate(typer, site, part, null)));
    }
  }
  if (!matches.some(dependsOnPlace)) resolution.targets = targets;
  return callTo(typer, site, targets, null);
}

export function targetOf({ selfType, argTypes, autocasts }: Match, instance: Unit): UnitTarget {
  return { instance, receiverType: selfType, argTypes, autocasts };
}

export function callTo(typer: Typer, site: CallSite, targets: readonly UnitTarget[], block: Block | null): TypedNode {
  const { name, receiver, args, span } = site;
  const units = targets.map(({ instance }) => instance);
  const type =
    units.length === 1
      ? units[0].type
      : merge(
          typer.types,
          units.map((unit) => unit.type),
        );
  const call: TypedNode = { kind: "Call", name, receiver, args, block, targets, type, span };
  const match = matchSetBy(typer, units);
  if (!match || hasNoValue(type)) return call;
  const steps: TypedNode[] = [];
  const result = hold(typer, call, steps);
  return sequence([...steps, receiveMatch(typer, match, span), result], span);
}
