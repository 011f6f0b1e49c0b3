import { fail } from "../diagnostics/diagnostic.js";
import { distinct } from "../lists.js";
import { promiseOf } from "./expressions/variables.js";
import { mergeYields } from "./expressions/yield.js";
import type { Memo } from "./state/memo.js";
import { type Context, type Enclosure, Typer } from "./state/typer.js";
import type { Outcome, Unit, Yielded } from "./state/unit.js";
import type { World } from "./state/world.js";
import type { TypedNode, Variable } from "./typed-tree.js";

const MAX_PASSES = 200;
const NONE: readonly Variable[] = [];

export interface Body {
  readonly self: Variable | null;
  readonly params: readonly Variable[];
  readonly body: TypedNode;
}

/** Types a body, again and again while an assignment breaks what was promised to a proc that captured the variable. */
export function typeBody(
  world: World,
  unit: Unit,
  context: Context,
  pass: (typer: Typer) => Body,
  memo: Memo = unit.memo,
  enclosure: Enclosure | null = null,
): Outcome {
  for (let passes = 0; passes < MAX_PASSES; passes++) {
    const typer = new Typer(world, unit, context, memo, enclosure);
    const { self, params, body } = pass(typer);
    if (!keepsPromises(typer)) continue;
    const locals = distinct(typer.rootScope.variables);
    if (typer.matchVariable) locals.push(typer.matchVariable);
    const captures = enclosure ? [...typer.captures.values()].map(({ local }) => local.variable) : NONE;
    return {
      typing: { self, params, locals, captures, body },
      type: body.type,
      yielded: yieldedIn(typer),
      lastMatch: typer.lastMatch,
    };
  }
  return fail("limit-exceeded", "the types of the variables that procs capture here do not settle", unit.span);
}

function keepsPromises({ promises, pastPromises }: Typer): boolean {
  if (promises.size + pastPromises.length === 0) return true;
  return [...promises, ...pastPromises].every(([local, promised]) => promiseOf(local) === promised);
}

function yieldedIn(typer: Typer): Yielded | null {
  if (typer.effects.length === 0) return null;
  const yields: Yielded[] = [];
  for (const effect of typer.effects) {
    if (effect.kind !== "yield") continue;
    const { args, scope } = effect.node;
    yields.push({ args: args.map(({ type }) => type), least: args.length, scope: scope?.type ?? null });
  }
  return mergeYields(typer, yields);
}
