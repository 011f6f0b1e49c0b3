import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../syntax/source.js";
import type { Route } from "../state/flow.js";
import type { Local } from "../state/local.js";
import type { Typer } from "../state/typer.js";
import type { Binding } from "../typed-tree.js";

/** After this many passes, types only grow, which ends any swing between two answers. */
const FREE_PASSES = 20;
const MAX_PASSES = 2000;
const STRAIGHT_ON: Route = { changes: new Map(), isDead: false };

/**
 * Finds what the variables hold at the top of a loop or block: what they held before it, joined with what its last
 * pass left. That is derived afresh each time, so `b = [a]` ends with one array type and not with every one on the way.
 */
export class Repetition {
  private backEdge: Route = { changes: STRAIGHT_ON.changes, isDead: true };
  private passes = 0;
  private promises = 0;

  /** The route from just before the loop to its top. */
  head(typer: Typer, span: Span): Route {
    this.promises = typer.promises.size;
    return this.backEdge.isDead ? STRAIGHT_ON : typer.flow.join([STRAIGHT_ON, this.backEdge], span);
  }

  /**
   * Takes the routes by which a pass that began at `head` comes round again, with the flow back before the loop.
   * True when another pass would see the same types.
   */
  settle(typer: Typer, head: Route, rounds: readonly Route[], span: Span): boolean {
    const { flow } = typer;
    const hasCaptured = typer.promises.size !== this.promises;
    const joined = flow.join(this.passes > FREE_PASSES ? [...rounds, this.backEdge] : rounds, span);
    this.backEdge = withoutInner(typer, joined);
    const next = this.head(typer, span);
    const typeIn = (route: Route, local: Local): unknown => (route.changes.get(local) ?? flow.get(local, span)).type;
    const isStable =
      !hasCaptured &&
      [...head.changes.keys(), ...next.changes.keys()].every(
        (local) => typeIn(head, local) === typeIn(next, local) || (!flow.find(local) && !local.isReadAsNilable),
      );
    this.passes = isStable ? 0 : this.passes + 1;
    if (this.passes > MAX_PASSES) fail("limit-exceeded", "the types of this loop's variables do not settle", span);
    return isStable;
  }
}

/** Leaves out what does not outlive the construct: a block's own variables, and temporaries. */
export function withoutInner(typer: Typer, route: Route): Route {
  const changes = new Map<Local, Binding>();
  route.changes.forEach((binding, local) => {
    const outlives = local.depth <= typer.locals.depth && !local.variable.name.startsWith("%");
    if (outlives || typer.isOuter(local)) changes.set(local, binding);
  });
  return { changes, isDead: route.isDead };
}
