import type * as ast from "../../syntax/ast.js";
import { chain } from "../state/flow.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { negate, typeCondition } from "./conditions.js";
import { typeNode } from "./expression.js";
import { gatherJumps, jumpTarget, labelled } from "./jumps.js";
import { Repetition } from "./repetition.js";

export function typeWhile(typer: Typer, node: ast.While): TypedNode {
  const { flow, types } = typer;
  const { span } = node;
  const repetition = typer.memo.get(node, () => new Repetition());
  const start = typer.checkpoint();
  for (;;) {
    const Break = jumpTarget(start.flow);
    const Next = jumpTarget(start.flow);
    const head = repetition.head(typer, span);
    flow.follow(head);
    flow.isDead = false;
    typer.locals.loopDepth++;
    const tested = typeCondition(typer, node.condition);
    const condition = node.kind === "Until" ? negate(typer, tested, span) : tested;
    flow.follow(condition.truthy);
    const jumps = { Return: typer.jumps.Return, Break, Next };
    const body = typer.using({ jumps }, () => typeNode(typer, node.body));
    typer.locals.loopDepth--;
    const rounds = [flow.retreat(start.flow), ...gatherJumps(typer, Next, start.effects)];
    if (repetition.settle(typer, head, rounds, span)) {
      const isEndless = condition.node.kind === "Literal" && condition.node.value === true;
      const finished = chain(repetition.head(typer, span), condition.falsey);
      const breaks = gatherJumps(typer, Break, start.effects);
      flow.follow(flow.join([{ changes: finished.changes, isDead: finished.isDead || isEndless }, ...breaks], span));
      flow.isDead ||= start.flow.isDead;
      const type = isEndless || condition.node.type.kind === "noReturn" ? types.noReturn : types.builtins.nil;
      return labelled(typer, Break, {
        kind: "While",
        condition: condition.node,
        body: labelled(typer, Next, body),
        type,
        span,
      });
    }
    typer.restore(start);
  }
}
