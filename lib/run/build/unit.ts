import type { Callable } from "../nodes/code.js";
import type { Slot, Step } from "../plan/step.js";
import { Halt } from "../signals.js";
import { DEPTH_LIMIT, type Trail } from "../trail.js";
import { ColdTree } from "./cold-tree.js";
import { buildHot } from "./hot-tree.js";
import { type Heat, LARGEST_HOT_TREE } from "./loop-tier.js";
import type { PrivateCopies } from "./private-copies.js";

/** Further arguments travel in a list, which takes the last position. */
export const MOST_ARGUMENTS = 5;

export interface Plan {
  readonly params: readonly Slot[];
  readonly body: Step;
}

interface Surroundings {
  readonly trail: Trail;
  readonly copies: PrivateCopies | null;
  readonly checkMemory: () => void;
}

/** Code with a frame of its own: a method, a proc, an initializer or the top level. It is planned when first called. */
export class Unit {
  /** Runs the unit as a call from `trail.current`. */
  readonly call: Callable;
  private run: Callable;
  private readonly copies: PrivateCopies | null;

  constructor(private readonly plan: () => Plan, { trail, copies, checkMemory }: Surroundings) {
    this.copies = copies;
    this.run = (...args) => this.build()(...args);
    // All units share this function's feedback, so V8 never inlines one unit into another, which would have no end.
    this.call = (a, b, c, d, e) => {
      const { depth } = trail;
      if (depth >= DEPTH_LIMIT - 1) throw new Halt({ kind: "stackOverflow" });
      if ((trail.ticks = (trail.ticks + 1) & 1023) === 0) checkMemory();
      trail.calls[depth] = trail.current;
      trail.depth = depth + 1;
      const result = this.run(a, b, c, d, e);
      trail.depth = depth;
      return result;
    };
  }

  /** Has the next call plan it anew. */
  forget(): void {
    this.run = (...args) => this.build()(...args);
  }

  private build(): Callable {
    const { params, body } = this.plan();
    const { copies } = this;
    const heat: Heat = { turns: 0, limit: copies?.hotAfter ?? Infinity, outer: null };
    const mayHeat = copies !== null && body.size <= LARGEST_HOT_TREE;
    const { run } = new ColdTree(params, body, copies, heat, () => {
      if (mayHeat && ++heat.turns >= heat.limit) this.run = buildHot(params, body, copies);
    });
    return (this.run = run);
  }
}

export function packArguments<Argument>(args: readonly Argument[], pack: (rest: Argument[]) => Argument): readonly Argument[] {
  return args.length <= MOST_ARGUMENTS ? args : [...args.slice(0, MOST_ARGUMENTS - 1), pack(args.slice(MOST_ARGUMENTS - 1))];
}
