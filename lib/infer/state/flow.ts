import { distinct } from "../../lists.js";
import type { Span } from "../../syntax/source.js";
import { merge, mergeMembers } from "../../types/merging.js";
import type { TypeTable } from "../../types/table.js";
import type { Binding } from "../typed-tree.js";
import type { Local } from "./local.js";

/** One way through a piece of code: the variables that it changed, and whether it ever comes out. */
export interface Route {
  readonly changes: Map<Local, Binding>;
  readonly isDead: boolean;
}

export interface FlowMark {
  readonly length: number;
  readonly isDead: boolean;
}

/** What each variable holds at the current point. A branch is typed, recorded and undone, so it costs only what it changes. */
export class Flow {
  isDead = false;
  private readonly bindings = new Map<Local, Binding>();
  /** What a proc's captured variables hold on entry; no rewinding undoes these. */
  private readonly inherited = new Map<Local, Binding>();
  private readonly trail: { readonly local: Local; readonly before: Binding | undefined }[] = [];

  constructor(private readonly types: TypeTable) {}

  find(local: Local): Binding | undefined {
    return this.bindings.get(local) ?? this.inherited.get(local);
  }

  get(local: Local, span: Span): Binding {
    return this.find(local) ?? { kind: "unassigned", type: this.types.builtins.nil, span };
  }

  set(local: Local, binding: Binding): void {
    this.trail.push({ local, before: this.bindings.get(local) });
    this.bindings.set(local, binding);
  }

  inherit(local: Local, binding: Binding): void {
    this.inherited.set(local, binding);
  }

  mark(): FlowMark {
    return { length: this.trail.length, isDead: this.isDead };
  }

  since(mark: FlowMark): Route {
    const changes = new Map<Local, Binding>();
    for (let at = mark.length; at < this.trail.length; at++) {
      const { local } = this.trail[at];
      changes.set(local, this.bindings.get(local) as Binding);
    }
    return { changes, isDead: this.isDead };
  }

  rewind(mark: FlowMark): void {
    while (this.trail.length > mark.length) {
      const { local, before } = this.trail.pop() as (typeof this.trail)[number];
      if (before) this.bindings.set(local, before);
      else this.bindings.delete(local);
    }
    this.isDead = mark.isDead;
  }

  /** Gives the route taken since `mark`, and goes back to there. */
  retreat(mark: FlowMark): Route {
    const route = this.since(mark);
    this.rewind(mark);
    return route;
  }

  follow(route: Route): void {
    if (route.changes.size > 0) route.changes.forEach((binding, local) => this.set(local, binding));
    this.isDead = route.isDead;
  }

  /**
   * The route that stands for any one of `routes`, which all start at the current point. Inside a condition,
   * `x.is_a?(A) || x.is_a?(B)` leaves A and B apart.
   */
  join(routes: readonly Route[], span: Span, isInCondition = false): Route {
    const alive = routes.filter((route) => !route.isDead);
    const counted = alive.length > 0 ? alive : routes;
    if (counted.length === 1) return counted[0];
    const changes = new Map<Local, Binding>();
    if (counted.every((route) => route.changes.size === 0)) return { changes, isDead: alive.length === 0 };
    const sources = new Map<Local, Binding[]>();
    const gather = (binding: Binding, local: Local): unknown =>
      sources.get(local)?.push(binding) ?? sources.set(local, [binding]);
    counted.forEach((route) => route.changes.forEach(gather));
    sources.forEach((bindings, local) => {
      const before = this.get(local, span);
      if (bindings.length < counted.length) bindings.unshift(before);
      const joined = this.joinBindings(bindings, before, span, isInCondition);
      if (joined !== before) changes.set(local, joined);
    });
    return { changes, isDead: alive.length === 0 };
  }

  private joinBindings(bindings: readonly Binding[], before: Binding, span: Span, isInCondition: boolean): Binding {
    const from = distinct(bindings);
    if (from.length === 1) return from[0];
    const operands = from.map((binding) => binding.type);
    const isNarrowed = from.every((binding) => isNarrowingOf(binding, before));
    if (isNarrowed && this.types.union(operands) === before.type) return before;
    const type =
      isNarrowed && isInCondition
        ? mergeMembers(this.types, this.types.union(operands), false)
        : merge(this.types, operands);
    return isNarrowed && type === before.type ? before : { kind: "joined", type, span, from };
  }
}

function isNarrowingOf(binding: Binding, original: Binding): boolean {
  let source = binding;
  while (source !== original && source.kind === "narrowed") source = source.from;
  return source === original;
}

/** `first`, then `second`. */
export function chain(first: Route, second: Route): Route {
  const changes = new Map<Local, Binding>();
  const add = (binding: Binding, local: Local): unknown => changes.set(local, binding);
  first.changes.forEach(add);
  second.changes.forEach(add);
  return { changes, isDead: first.isDead || second.isDead };
}
