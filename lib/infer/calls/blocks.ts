import { error, fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import { hasNoValue, isInstanceOf, type Type } from "../../types/type.js";
import { typeNode } from "../expressions/expression.js";
import { gatherJumps, jumpTarget, labelled } from "../expressions/jumps.js";
import { matchSetBy, receiveMatch } from "../expressions/last-match.js";
import { Repetition, withoutInner } from "../expressions/repetition.js";
import { declareParameter } from "../expressions/variables.js";
import { mergeYields } from "../expressions/yield.js";
import { lateError, sequence, unreachable } from "../nodes.js";
import type { Route } from "../state/flow.js";
import { LocalScope } from "../state/local-scope.js";
import type { Checkpoint, JumpTarget, Typer } from "../state/typer.js";
import { type Unit, type Yielded, yieldsAlike } from "../state/unit.js";
import type { Block, TypedNode, Variable } from "../typed-tree.js";
import { bindBlockParams, checkParamCount } from "./block-params.js";
import { type BlockSignature, blockSignature, capturesBlock, matchBlockResult } from "./block-signature.js";
import { callWithProc, yieldToProc } from "./captured-blocks.js";
import { instantiate } from "./instantiate.js";
import type { CallSite, Match, MethodMatch } from "./site.js";
import { callTo, targetOf } from "./targets.js";

const MAX_PASSES = 200;

/** Where the typing of a block last settled. */
class BlockMemory {
  readonly repetition = new Repetition();
  result: TypedNode | null = null;
  /** The matches for which `result` was found. */
  matches: readonly Match[] = [];
}

function matchAlike(left: readonly Match[], right: readonly Match[]): boolean {
  const isAlike = ({ selfType, paramTypes }: Match, at: number): boolean =>
    selfType === right[at].selfType &&
    paramTypes.length === right[at].paramTypes.length &&
    paramTypes.every((type, index) => type === right[at].paramTypes[index]);
  return left.length === right.length && left.every(isAlike);
}

export function callWithBlock(typer: Typer, site: CallSite, found: readonly Match[]): TypedNode {
  // No intrinsic takes a block.
  const matches = found as readonly MethodMatch[];
  if (matches.some(({ candidate }) => capturesBlock(typer, candidate.method.def)))
    return callWithProc(typer, site, matches);
  return site.block ? callYielding(typer, site, site.block, matches) : yieldToProc(typer, site, matches);
}

/**
 * What a method yields may depend on what its block gives, and the reverse. So the method is typed for the block's
 * last known result, the block for what that yields, and so on until neither changes.
 */
export function callYielding(
  typer: Typer,
  site: CallSite,
  node: ast.Block,
  matches: readonly MethodMatch[],
  spreads = false,
): TypedNode {
  const { flow, types } = typer;
  const memory = typer.memo.get(node, () => new BlockMemory());
  if (!matchAlike(memory.matches, matches)) memory.result = null;
  memory.matches = matches;
  const signatures = matches.map((match) => blockSignature(typer, match, spreads));
  const instancesFor = (result: TypedNode | null): (Unit | null)[] =>
    matches.map((match, at) => instanceFor(typer, site, match, signatures[at], result));
  const yieldsOf = (units: readonly (Unit | null)[]): Yielded | null =>
    mergeYields(
      typer,
      units.map((unit, at) => yieldsFor(typer, matches[at], signatures[at], unit)).filter((one) => one !== null),
    );
  const start = typer.checkpoint();
  let units = matches.map((match, at) =>
    waitsForResult(match, signatures[at]) ? null : instanceFor(typer, site, match, signatures[at], memory.result),
  );
  const callWith = (block: Block | null): TypedNode =>
    callTo(
      typer,
      site,
      matches.map((match, at) => targetOf(match, units[at] as Unit)),
      block,
    );
  let yielded = yieldsOf(units);
  if (!yielded) return callWith(null);
  if (!spreads && node.params.length > 1 && yielded.least === 1 && yielded.args.length > 1)
    return callYielding(typer, site, node, matches, true);
  for (let passes = 0; passes < MAX_PASSES; passes++) {
    const exit = jumpTarget(start.flow);
    const head = memory.repetition.head(typer, node.span);
    const lastMatch = matchSetBy(types, units);
    const { block, rounds } = typeBlock(typer, node, yielded, { start, head, exit, lastMatch, site, units });
    const breaks = gatherJumps(typer, exit, start.effects).map((route) => withoutInner(typer, route));
    const isSettled = memory.repetition.settle(typer, head, rounds, node.span);
    memory.result = block.body;
    if (isSettled) units = instancesFor(block.body);
    const next: Yielded = (isSettled && yieldsOf(units)) || yielded;
    if (isSettled && yieldsAlike(next, yielded) && lastMatch === matchSetBy(types, units)) {
      const call = units.includes(null) ? awaitingBlock(typer, node, yielded) : callWith(block);
      const finished = {
        changes: memory.repetition.head(typer, node.span).changes,
        isDead: call.type === types.noReturn,
      };
      flow.follow(flow.join([finished, ...breaks], site.span));
      flow.isDead ||= start.flow.isDead;
      return labelled(typer, exit, call);
    }
    yielded = next;
    typer.restore(start);
  }
  return fail("limit-exceeded", "the types of this block do not settle", node.span);
}

function yieldsFor({ types }: Typer, match: MethodMatch, signature: BlockSignature, unit: Unit | null): Yielded | null {
  const { inputs: declared, spreads } = signature;
  const lone = spreads && declared?.length === 1 ? declared[0] : null;
  const inputs = lone && isInstanceOf(lone, types.builtins.tuple) ? lone.args : declared;
  const yielded = unit && unit.yielded;
  if (!inputs || !waitsForResult(match, signature)) return yielded;
  return { args: inputs, least: inputs.length, scope: yielded && yielded.scope };
}

/**
 * A block whose result binds a free variable is typed first, for the declared inputs. So is one given to the prelude,
 * which yields what it declares; that saves typing the method once more for an unknown result.
 */
function waitsForResult(
  {
    candidate: {
      method: { def },
    },
  }: MethodMatch,
  { inputs, output }: BlockSignature,
): boolean {
  if (!inputs) return false;
  return (
    bindsFreeVars(output) ||
    (def.yieldArity === null && output !== null) ||
    (!isUserCode(def.span) && def.yieldArity === inputs.length && inputs.length > 0)
  );
}

function bindsFreeVars(output: BlockSignature["output"]): boolean {
  return output !== null && "pattern" in output && output.pattern.kind !== "Underscore";
}

/** Null while the method cannot be typed, because a free variable stands for a result that is not known yet. */
function instanceFor(
  typer: Typer,
  site: CallSite,
  match: MethodMatch,
  signature: BlockSignature,
  value: TypedNode | null,
): Unit | null {
  const { types } = typer;
  const { inputs, output, spreads } = signature;
  const given = value?.type ?? types.untyped;
  if (given.kind === "untyped" && bindsFreeVars(output)) return null;
  const bound = value && given.kind !== "untyped" ? matchBlockResult(typer, match, signature, value) : match;
  const discards = output !== null && "type" in output && output.type === types.builtins.nil;
  const fixed: Type | null = output && "type" in output && given.kind === "untyped" && value ? output.type : null;
  return instantiate(typer, site, bound, {
    inputs: spreads ? null : inputs,
    spreads,
    result: discards ? types.builtins.nil : (fixed ?? given),
  });
}

function awaitingBlock(typer: Typer, node: ast.Block, yielded: Yielded): TypedNode {
  const message = "can't infer block return type, try to cast the block body with `as`";
  const { untyped } = typer.types;
  return yielded.args.some(hasNoValue)
    ? unreachable(untyped, node.span)
    : lateError(typer, error("block-mismatch", message, node.span), untyped);
}

interface Pass {
  readonly start: Checkpoint;
  readonly head: Route;
  readonly exit: JumpTarget;
  readonly lastMatch: Type | null;
  readonly site: CallSite;
  readonly units: readonly (Unit | null)[];
}

/** Types the block once, and leaves the flow as it was before. `rounds` are the ways in which the block finishes. */
function typeBlock(
  typer: Typer,
  node: ast.Block,
  yielded: Yielded,
  { start, head, exit, lastMatch, site, units }: Pass,
): { block: Block; rounds: Route[] } {
  const { flow } = typer;
  const next = jumpTarget(start.flow);
  const memo = typer.memo.within(node);
  const variables: Variable[] = [];
  const locals = new LocalScope(typer.locals, typer.locals.depth + 1, memo, variables);
  const withScope = yielded.scope ? `%scope${locals.depth}` : typer.withScope;
  flow.follow(head);
  flow.isDead = false;
  const block = typer.using(
    { jumps: { Return: typer.jumps.Return, Break: exit, Next: next }, locals, memo, withScope },
    (): Block => {
      const scope = yielded.scope && declareParameter(typer, withScope as string, yielded.scope, node.span).variable;
      if (yielded.least < yielded.args.length && isUserCode(node.span)) checkParamCount(node, yielded.least);
      const { params, steps } = bindBlockParams(typer, node, yielded.args);
      const { name, span, receiver, args } = site;
      const instances = units.filter((unit) => unit !== null);
      params.forEach((param, index) => {
        param.yieldedBy = { name, span, receiver, args, instances, index };
      });
      if (lastMatch) steps.push(receiveMatch(typer, lastMatch, node.span));
      const value = typeNode(typer, node.body);
      gatherJumps(typer, next, start.effects);
      return {
        params,
        scope,
        locals: variables,
        body: sequence([...steps, labelled(typer, next, value)], node.body.span),
      };
    },
  );
  for (const local of locals.ownLocals().values()) {
    if (typer.promises.has(local)) typer.pastPromises.push([local, typer.promises.get(local) ?? null]);
    typer.promises.delete(local);
  }
  return { block, rounds: [flow.retreat(start.flow), ...gatherJumps(typer, next, start.effects)] };
}
