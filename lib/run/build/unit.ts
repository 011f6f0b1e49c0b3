import type { Callable } from "../nodes/code.js";
import { simplify } from "../plan/simplify.js";
import type { Slot, Step } from "../plan/step.js";
import { Halt } from "../signals.js";
import { DEPTH_LIMIT, type Trail } from "../trail.js";
import { ColdTree } from "./cold-tree.js";
import type { EngineTuning } from "./engine-tuning.js";
import { buildHot } from "./hot-tree.js";
import type { PrivateCopies } from "./private-copies.js";
import { LARGEST_HOT_TREE, turnsInTier } from "./thresholds.js";

/** Further arguments travel in a list, which takes the last position. */
export const MOST_ARGUMENTS = 5;

export interface Plan {
  readonly params: readonly Slot[];
  readonly body: Step;
}

interface Surroundings {
  readonly trail: Trail;
  readonly copies: PrivateCopies | null;
  readonly tuning: EngineTuning;
  readonly checkMemory: () => void;
}

/** Code with a frame of its own: a method, a proc, an initializer or the top level. It is planned when first called. */
export class Unit {
  /** Runs the unit as a call from `trail.current`. */
  readonly call: Callable;
  private run: Callable;
  private readonly copies: PrivateCopies | null;
  private readonly tuning: EngineTuning;

  constructor(private readonly plan: () => Plan, { trail, copies, tuning, checkMemory }: Surroundings) {
    this.copies = copies;
    this.tuning = tuning;
    this.run = this.firstRun();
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
    this.run = this.firstRun();
  }

  private firstRun(): Callable {
    return (...args) => this.tuning.planning(() => this.build())(...args);
  }

  /** A unit starts cold, is simplified once it is warm, and gets private nodes once it is hot. */
  private build(): Callable {
    const { copies, tuning } = this;
    const { params, body } = this.plan();
    const heat = { turns: 0, limit: Infinity, outer: null };
    const buildUntil = (plan: Step, isWarm: boolean, next: () => void): Callable => {
      if (body.size <= LARGEST_HOT_TREE) heat.limit = turnsInTier(plan, isWarm, copies);
      const onCall = (): void => {
        if (++heat.turns >= heat.limit) tuning.planning(next);
      };
      return (this.run = new ColdTree(params, plan, { copies, tuning, heat, isWarm, onCall }).run);
    };
    return buildUntil(body, false, () => {
      const simplified = simplify(body);
      const heatUp = (): void => {
        this.run = buildHot(params, simplified, copies as PrivateCopies);
      };
      if (heat.turns >= turnsInTier(simplified, true, copies)) heatUp();
      else buildUntil(simplified, true, heatUp);
    });
  }
}

export function packArguments<Argument>(
  args: readonly Argument[],
  pack: (rest: Argument[]) => Argument,
): readonly Argument[] {
  return args.length <= MOST_ARGUMENTS
    ? args
    : [...args.slice(0, MOST_ARGUMENTS - 1), pack(args.slice(MOST_ARGUMENTS - 1))];
}
