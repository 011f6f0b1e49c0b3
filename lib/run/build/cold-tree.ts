import type { Callable, Code, Factory, Frame } from "../nodes/code.js";
import { loopUntilJump, not } from "../nodes/control.js";
import * as fusedFields from "../nodes/fused-fields.js";
import * as objects from "../nodes/objects.js";
import { countingLoop, tieredLoop } from "../nodes/tiers.js";
import { simplify } from "../plan/simplify.js";
import { Routine, Slot, Step } from "../plan/step.js";
import { countOf } from "./counting.js";
import type { EngineTuning } from "./engine-tuning.js";
import { BLANKS, FrameLayout } from "./frame-layout.js";
import { buildHot } from "./hot-tree.js";
import { type Heat, LoopTier, type Promotion } from "./loop-tier.js";
import type { PrivateCopies } from "./private-copies.js";
import { entryOf, select } from "./selection.js";
import { turnsInTier } from "./thresholds.js";

const FIELD_NODES = new Set<Factory>([objects.readField, objects.writeField, ...Object.values(fusedFields)]);

export interface ColdOptions {
  readonly copies: PrivateCopies | null;
  readonly tuning: EngineTuning;
  /** Loop turns add to it. */
  readonly heat: Heat;
  /** The plan has run often, and is simplified. */
  readonly isWarm: boolean;
  /** An exception that leaves the tree may be rescued by code that reads its variables. */
  readonly isRescued?: boolean;
  /** It may replace the tree. */
  readonly onCall?: () => void;
}

/** Builds a plan from the shared nodes, over frames that are arrays. It is cheap, and most code never needs more. */
export class ColdTree {
  readonly run: Callable;
  private readonly layout: FrameLayout;
  private readonly routines = new Map<Routine, unknown>();
  private attempts: number;

  constructor(params: readonly Slot[], body: Step, private readonly options: ColdOptions) {
    const { heat, isRescued, onCall } = options;
    this.attempts = isRescued ? 1 : 0;
    this.layout = new FrameLayout(params, body);
    // The final nil gives every frame one elements kind.
    const template = [...this.layout.kinds.map((kind) => BLANKS[kind]), null];
    const newFrame = (): Frame => {
      onCall?.();
      return template.slice() as unknown as Frame;
    };
    this.run = this.build(entryOf(params, body, newFrame), heat) as Callable;
  }

  private build(planned: Step, heat: Heat): unknown {
    if (planned.form === "loop") return this.buildTieredLoop(planned, heat);
    const { node, operands, form } = select(planned, this.layout);
    if (form === "attempt") this.attempts++;
    const built = operands.map((operand) => {
      if (operand instanceof Step) return this.build(operand, heat);
      if (operand instanceof Routine) return this.buildRoutine(operand, heat);
      return operand instanceof Slot ? this.layout.indexOf(operand) : operand;
    });
    if (form === "attempt") this.attempts--;
    return this.factoryFor(node as Factory, operands)(...(built as never[]));
  }

  private factoryFor(node: Factory, operands: readonly unknown[]): Factory {
    const { copies, isWarm } = this.options;
    if (!isWarm || !copies || !FIELD_NODES.has(node)) return node;
    return copies.copyForFields(node, operands.filter((operand) => typeof operand === "string").join());
  }

  private buildRoutine(routine: Routine, heat: Heat): unknown {
    // Any of the places that run it may be inside an attempt.
    this.attempts++;
    if (!this.routines.has(routine)) this.routines.set(routine, this.build(routine.body, heat));
    this.attempts--;
    return this.routines.get(routine);
  }

  private buildTieredLoop(loop: Step, outer: Heat): Code {
    const { copies, tuning, isWarm } = this.options;
    const isRescued = this.attempts > 0;
    const promotion: Promotion = {
      after: turnsInTier(loop, isWarm, copies),
      build: (params, plan, heat) => tuning.planning(() => {
        const body = simplify(plan);
        if (isWarm) return buildHot(params, body, copies as PrivateCopies);
        return new ColdTree(params, body, { copies, tuning, heat, isWarm: true, isRescued }).run;
      }),
    };
    const tier = new LoopTier(loop, this.layout, promotion, outer, isRescued);
    const checkMemory = loop.operands[2] as () => void;
    const code = (step: Step): Code<never> => this.build(step, tier) as Code<never>;
    const count = countOf(loop);
    if (count) {
      const { index, limit, slack, isFixed, turn } = count;
      return countingLoop(this.layout.indexOf(index), code(limit), slack, isFixed, code(turn), checkMemory, tier);
    }
    const test = loop.child(0);
    const wanted = test.node !== not;
    const condition = code(wanted ? test : test.child(0));
    return tieredLoop(condition, wanted, code(loop.child(1)), checkMemory, loop.node === loopUntilJump, tier);
  }
}
