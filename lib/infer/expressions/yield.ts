import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { merge } from "../../types/merging.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { isInstanceOf, type NominalType, type Type } from "../../types/type.js";
import { typePositional } from "../calls/arguments.js";
import { callMethod } from "../calls/call.js";
import { mismatch } from "../mismatch.js";
import { hold, interrupted, sequence, tupleElement } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { Yielded } from "../state/unit.js";
import { variableOf } from "../../syntax/synthetic.js";
import type { TypedNode, Yield } from "../typed-tree.js";
import { typeNode } from "./expression.js";
import { readVariable } from "./variables.js";

/** The variable that holds a block which came as a proc. */
export const BLOCK_VARIABLE = "%block";

export function typeYield(typer: Typer, node: ast.Yield): TypedNode {
  const { block, method } = typer.context;
  const { span } = node;
  if (typer.enclosure && method)
    fail("misplaced-jump", "can't use `yield` inside a proc literal or captured block", span, {
      fix: { message: "Give the block a name, as in `&block`, and use `block.call`." },
    });
  if (!block) fail("misplaced-jump", "can't use `yield` outside a method", span);
  const steps: TypedNode[] = [];
  const scope = node.scope && typeNode(typer, node.scope);
  let given = typePositional(typer, node.args, steps);
  const lone = block.spreads && given.length === 1 ? given[0].type : null;
  if (lone && isInstanceOf(lone, typer.types.builtins.tuple)) {
    const whole = hold(typer, given[0], steps);
    given = lone.args.map((_, at) => tupleElement(whole, at));
  }
  return sequence(
    [...steps, interrupted(scope ? [scope, ...given] : given, span) ?? yieldValues(typer, given, scope, node)],
    span,
  );
}

function yieldValues(
  typer: Typer,
  given: readonly TypedNode[],
  scope: TypedNode | null,
  { span }: ast.Yield,
): TypedNode {
  const { inputs, result } = typer.context.block ?? { inputs: null, result: null };
  if (!result) {
    const proc = readVariable(typer, variableOf(BLOCK_VARIABLE, span));
    return callMethod(typer, proc, "call", given.slice(0, (proc.type as NominalType).args.length - 1), span);
  }
  if (inputs && given.length < inputs.length) {
    fail("block-mismatch", `wrong number of yield arguments (given ${given.length}, expected ${inputs.length})`, span);
  }
  const args = given.map((value, at) => {
    const wanted = inputs?.[at];
    if (!wanted) return value;
    if (isSubtype(typer.types, value.type, wanted)) return value;
    const message = `argument #${at + 1} of yield expected to be ${typeName(wanted)}, not ${typeName(value.type)}`;
    throw mismatch(typer, "block-mismatch", message, value.span, { value, wanted });
  });
  const node: Yield = { kind: "Yield", args, scope, type: result, span };
  typer.effects.push({ kind: "yield", node });
  return node;
}

/** One list of types for all the yields; a position that some of them leave out is nilable. */
export function mergeYields({ types }: Typer, yields: readonly Yielded[]): Yielded | null {
  if (yields.length <= 1) return yields[0] ?? null;
  const arity = yields.reduce((most, { args }) => Math.max(most, args.length), 0);
  const scopes = yields.flatMap(({ scope }): Type[] => (scope ? [scope] : []));
  return {
    args: Array.from({ length: arity }, (_, at) =>
      merge(
        types,
        yields.map(({ args }) => args[at] ?? types.builtins.nil),
      ),
    ),
    least: yields.reduce((fewest, { least }) => Math.min(fewest, least), arity),
    scope: scopes.length > 0 ? merge(types, scopes) : null,
  };
}
