import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { merge } from "../../types/merging.js";
import { hasNoValue } from "../../types/type.js";
import { expandComparisonChain } from "../expressions/desugar.js";
import { typeNode } from "../expressions/expression.js";
import { matchSetBy, receiveMatch } from "../expressions/last-match.js";
import { typeMacroCall } from "../expressions/macros.js";
import { readLocal, wholeSelf } from "../expressions/variables.js";
import { hold, interrupted, sequence, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { Unit } from "../state/unit.js";
import type { Block, TypedNode } from "../typed-tree.js";
import { isSplat, typeArguments } from "./arguments.js";
import { callWithBlock } from "./blocks.js";
import { resolveAtTopLevel, type Resolution, resolveOn } from "./dispatch.js";
import { callError } from "./errors.js";
import { instantiate, splitForPrimitive } from "./instantiate.js";
import { type CallSite, hasBlock, type Match } from "./site.js";
import { typeSuper } from "./super.js";
import { checkVisibility } from "./visibility.js";

export function typeCall(typer: Typer, node: ast.Call): TypedNode {
  typer.world.solver.watch(node.name, typer.unit);
  typer.world.currentSpan = node.span.source.isPrelude ? typer.world.currentSpan : node.span;
  const isSuper = !node.receiver && (node.name === "super" || node.name === "previous_def");
  if (typer.initialization && (isSuper || node.name === "initialize")) typer.initialization.isDelegated = true;
  if (isSuper) return typeSuper(typer, node);
  const chained = expandComparisonChain(typer, node);
  if (chained) return typeNode(typer, chained);
  return typeMacroCall(typer, node) ?? withSite(typer, node, (site) => typeSite(typer, site));
}

/** Types the receiver and arguments of `node`, and has `finish` type the call unless one of them gives no value. */
export function withSite(typer: Typer, node: ast.Call, finish: (site: CallSite) => TypedNode): TypedNode {
  const { name, nameSpan, span, block } = node;
  const steps: TypedNode[] = [];
  const given = node.receiver && typeNode(typer, node.receiver);
  const receiver = given && given.kind === "Call" && node.args.some(isSplat) ? hold(typer, given, steps) : given;
  const { args, argNames } = typeArguments(typer, node.args, node.namedArgs, steps);
  const blockArg = node.blockArg && typeNode(typer, node.blockArg);
  const isOnSelf = !node.receiver || (node.receiver.kind === "Var" && node.receiver.name === "self");
  const operands = [...(receiver ? [receiver] : []), ...args, ...(blockArg ? [blockArg] : [])];
  steps.push(
    interrupted(operands, span) ??
      finish({ name, nameSpan, span, receiver, isOnSelf, args, argNames, block, blockArg, node }),
  );
  return sequence(steps, span);
}

/** A call that other syntax stands for. Without a receiver it reaches the top level. */
export function callMethod(
  typer: Typer,
  receiver: TypedNode | null,
  name: string,
  args: readonly TypedNode[],
  span: Span,
): TypedNode {
  typer.world.solver.watch(name, typer.unit);
  return (
    interrupted(receiver ? [receiver, ...args] : args, span) ??
    typeSite(typer, {
      name,
      nameSpan: span,
      span,
      receiver,
      isOnSelf: false,
      args,
      argNames: [],
      block: null,
      blockArg: null,
      node: null,
    })
  );
}

export function typeSite(typer: Typer, given: CallSite): TypedNode {
  typer.world.hooks.checkCall(typer, given);
  const { site, resolution } = given.receiver
    ? { site: given, resolution: resolveOn(typer, given, given.receiver.type) }
    : resolveImplicit(typer, given);
  const { failure } = resolution;
  const isMissing =
    failure && site.node && typer.program.defineMissingMethod(failure.type ?? typer.types.main.type, site.node);
  if (isMissing) {
    typer.world.resolutions.clear();
    return typeSite(typer, given);
  }
  return typeResolved(typer, site, resolution);
}

/** Without a receiver, a call looks in the scope of `with ... yield`, then in `self`, then at the top level. */
function resolveImplicit(typer: Typer, given: CallSite): { site: CallSite; resolution: Resolution } {
  const isGlobal = !given.node || given.node.global;
  const attempts: { site: CallSite; resolution: Resolution }[] = [];
  const succeedsOn = (receiver: TypedNode, find: () => TypedNode): boolean => {
    const resolution = resolveOn(typer, { ...given, receiver }, receiver.type);
    const isUsed = !resolution.failure || resolution.failure.candidates.length > 0;
    attempts.push({
      site: { ...given, receiver: isUsed && (resolution.failure || resolution.matches.length > 0) ? find() : receiver },
      resolution,
    });
    return !resolution.failure;
  };
  const { selfType } = typer.context;
  const scoped = !isGlobal && typer.withScope !== null ? typer.findLocal(typer.withScope, given.span) : null;
  const scope = scoped && readLocal(typer, scoped, given.span);
  if (scope && succeedsOn(scope, () => scope)) return attempts[0];
  // A proc captures `self` only if the call really goes there.
  const self = selfType && !isGlobal ? unreachable(selfType, given.span) : null;
  if (self && succeedsOn(self, () => wholeSelf(typer, given.span))) return attempts[attempts.length - 1];
  const atTop = { site: given, resolution: resolveAtTopLevel(typer, given) };
  if (!atTop.resolution.failure) return atTop;
  return [...attempts, atTop].find(({ resolution }) => resolution.failure?.candidates.length) ?? attempts[0] ?? atTop;
}

export function typeResolved(typer: Typer, site: CallSite, { matches, failure }: Resolution): TypedNode {
  if (failure) throw callError(typer, site, failure);
  if (matches.length === 0) {
    const operands = site.receiver && site.receiver.kind !== "Unreachable" ? [site.receiver, ...site.args] : site.args;
    return sequence(
      [...operands, unreachable(typer.types.untyped, site.span, `no type implements '${site.name}'`)],
      site.span,
    );
  }
  for (const match of matches) checkVisibility(typer, site, match);
  if (hasBlock(site)) return callWithBlock(typer, site, matches);
  const split = matches.flatMap((match) =>
    match.candidate?.method.primitive ? splitForPrimitive(typer, site, match) : typer.world.hooks.splitMatch(match),
  );
  return callOf(
    typer,
    site,
    split,
    split.map((match) => instantiate(typer, site, match, null)),
    null,
  );
}

export function callOf(
  typer: Typer,
  site: CallSite,
  matches: readonly Match[],
  units: readonly Unit[],
  block: Block | null,
): TypedNode {
  const { name, receiver, args, span } = site;
  const targets = matches.map(({ selfType, argTypes, autocasts }, at) => ({
    instance: units[at],
    receiverType: selfType,
    argTypes,
    autocasts,
  }));
  const type = merge(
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
