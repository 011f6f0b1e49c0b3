import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { merge } from "../../types/merging.js";
import { nil } from "../nodes.js";
import type { FlowMark, Route } from "../state/flow.js";
import type { JumpTarget, Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { typeNode } from "./expression.js";

export function jumpTarget(mark: FlowMark | null, adjust: JumpTarget["adjust"] = null): JumpTarget {
  return { label: { values: [] }, mark, adjust };
}

export function typeJump(typer: Typer, node: ast.Jump): TypedNode {
  const target = typer.jumps[node.kind];
  if (typeof target === "string") fail("misplaced-jump", target, node.span);
  const given = node.value ? typeNode(typer, node.value) : nil(typer.types, node.span);
  const value = target.adjust?.(given) ?? given;
  if (value.type.kind === "noReturn") return value;
  const { label, mark } = target;
  typer.effects.push({ kind: "jump", label, value, route: mark && typer.flow.since(mark) });
  return { kind: "Jump", label, value, type: typer.types.noReturn, span: node.span };
}

/** Collects the jumps to `target` among the effects from `firstEffect` on, and gives their routes. */
export function gatherJumps(typer: Typer, { label }: JumpTarget, firstEffect: number): Route[] {
  const values: TypedNode[] = [];
  const routes: Route[] = [];
  for (let at = firstEffect; at < typer.effects.length; at++) {
    const effect = typer.effects[at];
    if (effect.kind !== "jump" || effect.label !== label) continue;
    values.push(effect.value);
    if (effect.route) routes.push(effect.route);
  }
  label.values = values;
  return routes;
}

/** Call `gatherJumps` first. */
export function labelled(typer: Typer, { label }: JumpTarget, body: TypedNode): TypedNode {
  if (label.values.length === 0) return body;
  return {
    kind: "Labelled",
    label,
    body,
    type: merge(
      typer.types,
      [body, ...label.values].map(({ type }) => type),
    ),
    span: body.span,
  };
}
