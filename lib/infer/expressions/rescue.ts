import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { merge, mergeMembers } from "../../types/merging.js";
import { typeName } from "../../types/names.js";
import { narrowTo } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { membersOf, nominalOf, type Type } from "../../types/type.js";
import { chain, type Route } from "../state/flow.js";
import type { Checkpoint, Jumps, Typer } from "../state/typer.js";
import type { Rescue, TypedNode } from "../typed-tree.js";
import { typeNode } from "./expression.js";
import { withoutInner } from "./repetition.js";
import { resolveIn } from "./type-values.js";
import { bind } from "./variables.js";

const INSIDE_ENSURE: Jumps = {
  Return: "can't return from ensure",
  Break: "can't use break inside ensure",
  Next: "can't use next inside ensure",
};

export function typeExceptionHandler(typer: Typer, node: ast.ExceptionHandler): TypedNode {
  const { flow, types } = typer;
  const { span } = node;
  const start = typer.checkpoint();
  typer.guardDepth++;
  const body = typeNode(typer, node.body);
  const afterBody = flow.retreat(start.flow);
  const interruption = anyPoint(typer, start, node);
  flow.follow(afterBody);
  const otherwise = node.else && typeNode(typer, node.else);
  const routes = [flow.retreat(start.flow)];
  const rescues = node.rescues.map((clause) => {
    flow.follow(interruption);
    const rescue = typeRescue(typer, clause);
    routes.push(flow.retreat(start.flow));
    return rescue;
  });
  typer.guardDepth--;
  const finished = flow.join(routes, span);
  const ensure = node.ensure && typeEnsure(typer, node.ensure, start);
  flow.follow(ensure ? chain(finished, ensure.route) : finished);
  const results = [
    otherwise && body.type.kind !== "noReturn" ? otherwise : body,
    ...rescues.map((rescue) => rescue.body),
  ];
  const type =
    ensure?.typed.type.kind === "noReturn"
      ? types.noReturn
      : merge(
          types,
          results.map((result) => result.type),
        );
  return { kind: "Try", body, rescues, else: otherwise, ensure: ensure?.typed ?? null, type, span };
}

/** An exception may come after any of the assignments since `start`, or before them all. */
function anyPoint(typer: Typer, start: Checkpoint, { span }: ast.Node): Route {
  const routes = typer.effects
    .slice(start.effects)
    .flatMap((effect) =>
      effect.kind === "assignment" ? [{ changes: new Map([[effect.local, effect.binding]]), isDead: false }] : [],
    );
  const joined = withoutInner(typer, typer.flow.join([{ changes: new Map(), isDead: false }, ...routes], span));
  return { changes: joined.changes, isDead: start.flow.isDead };
}

function typeRescue(typer: Typer, { name, types: written, body, span }: ast.Rescue): Rescue {
  const { types } = typer;
  const anyException = types.virtualOf(types.builtins.exception);
  const catches = written.length > 0 ? types.union(written.map((node) => rescuedType(typer, node))) : anyException;
  if (name === null) return { catches, variable: null, body: typeNode(typer, body) };
  const local = typer.findLocal(name, span) ?? typer.declare(name);
  const type = mergeMembers(types, narrowTo(types, anyException, catches));
  bind(typer, local, { kind: "parameter", type, span });
  return { catches, variable: local.variable, body: typeNode(typer, body) };
}

function rescuedType(typer: Typer, node: ast.Node): Type {
  const type = resolveIn(typer, node, false);
  const canBeRaised = (member: Type): boolean =>
    isSubtype(typer.types, member, typer.types.builtins.exception) || nominalOf(member)?.definition.isModule === true;
  return membersOf(type).every(canBeRaised)
    ? type
    : fail("type-mismatch", `${typeName(typer.types.devirtualize(type))} cannot be used for \`rescue\``, node.span);
}

/** Gives the assignments of the `ensure`, which every way out of the handler passes through. */
function typeEnsure(typer: Typer, node: ast.Node, start: Checkpoint): { typed: TypedNode; route: Route } {
  const { flow } = typer;
  const leaving = typer.effects.slice(start.effects);
  flow.follow(anyPoint(typer, start, node));
  const inside = flow.mark();
  const typed = typer.using({ jumps: INSIDE_ENSURE }, () => typeNode(typer, node));
  const route = flow.since(inside);
  flow.rewind(start.flow);
  for (const effect of leaving) {
    if (effect.kind === "jump") for (const [local, binding] of route.changes) effect.route?.changes.set(local, binding);
  }
  return { typed, route };
}
