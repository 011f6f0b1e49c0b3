import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { expandComparisonChain } from "../expressions/desugar.js";
import { typeNode } from "../expressions/expression.js";
import { typeMacroCall } from "../expressions/macros.js";
import { givesNoValue, hold, interrupted, sequence } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { isSplat, typeArguments } from "./arguments.js";
import { type Resolution, resolveOn } from "./dispatch.js";
import { resolveImplicit } from "./implicit-receiver.js";
import type { CallSite } from "./site.js";
import { typeSuper } from "./super.js";
import { typeResolved } from "./targets.js";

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
  const site = { name, nameSpan, span, receiver, isOnSelf, args, argNames, block, blockArg, node };
  const call = interruptedCall(site) ?? finish(site);
  return steps.length === 0 ? call : sequence([...steps, call], span);
}

function interruptedCall({ receiver, args, blockArg, span }: CallSite): TypedNode | null {
  if (!(receiver && givesNoValue(receiver)) && !(blockArg && givesNoValue(blockArg)) && !args.some(givesNoValue))
    return null;
  return interrupted(
    [receiver, ...args, blockArg].filter((operand) => operand !== null),
    span,
  );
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
  const site = {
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
  };
  return interruptedCall(site) ?? typeSite(typer, site);
}

export function typeSite(typer: Typer, given: CallSite): TypedNode {
  typer.world.hooks.checkCall(typer, given);
  if (given.receiver) return finishCall(typer, given, given, resolveOn(typer, given, given.receiver.type));
  const { site, resolution } = resolveImplicit(typer, given);
  return finishCall(typer, given, site, resolution);
}

/** `site` is `given` with the receiver that it turned out to have. */
function finishCall(typer: Typer, given: CallSite, site: CallSite, resolution: Resolution): TypedNode {
  const { failure } = resolution;
  const isMissing =
    failure && site.node && typer.program.defineMissingMethod(failure.type ?? typer.types.main.type, site.node);
  if (isMissing) {
    typer.world.resolutions.clear();
    return typeSite(typer, given);
  }
  return typeResolved(typer, site, resolution);
}
