import { fail } from "../diagnostics/diagnostic.js";
import { promiseOf } from "./expressions/variables.js";
import { mergeYields } from "./expressions/yield.js";
import type { Memo } from "./state/memo.js";
import { type Context, type Enclosure, Typer } from "./state/typer.js";
import type { Outcome, Unit } from "./state/unit.js";
import type { World } from "./state/world.js";
import type { TypedNode, Variable } from "./typed-tree.js";

const MAX_PASSES = 200;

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
    if ([...typer.promises, ...typer.pastPromises].some(([local, promised]) => promiseOf(local) !== promised)) continue;
    const yields = typer.effects.flatMap((effect) =>
      effect.kind === "yield"
        ? [
            {
              args: effect.node.args.map(({ type }) => type),
              least: effect.node.args.length,
              scope: effect.node.scope?.type ?? null,
            },
          ]
        : [],
    );
    const locals = [...new Set(typer.rootScope.variables), ...(typer.matchVariable ? [typer.matchVariable] : [])];
    const captures = [...typer.captures.values()].map(({ local }) => local.variable);
    return {
      typing: { self, params, locals, captures, body },
      type: body.type,
      yielded: mergeYields(typer, yields),
      lastMatch: typer.lastMatch,
    };
  }
  return fail("limit-exceeded", "the types of the variables that procs capture here do not settle", unit.span);
}
