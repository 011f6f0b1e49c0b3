import type { Callable, Code, Signal } from "../nodes/code.js";
import { finishWith, readOuter, writeOuter } from "../nodes/tiers.js";
import { apply, sequence, write } from "../plan/compose.js";
import { read, Slot, type Step } from "../plan/step.js";
import { countReads, writes } from "../plan/uses.js";
import type { FrameLayout } from "./frame-layout.js";
import { LARGEST_HOT_TREE } from "./thresholds.js";

/** How much a method or a loop has run, the loops inside it included. */
export interface Heat {
  turns: number;
  /** The turns after which it is rebuilt. */
  readonly limit: number;
  readonly outer: Heat | null;
}

/** How a loop moves to the next tier. */
export interface Promotion {
  /** In turns. */
  readonly after: number;
  build(params: readonly Slot[], body: Step, outer: Heat): Callable;
}

/** Watches a loop of shared nodes, and takes over in mid-run with a faster tree of its own. */
export class LoopTier implements Heat {
  turns = 0;
  readonly limit: number;
  private built: Code<Signal> | null = null;

  constructor(
    private readonly loop: Step,
    private readonly layout: FrameLayout,
    private readonly promotion: Promotion,
    readonly outer: Heat,
    private readonly isRescued: boolean,
  ) {
    // What encloses the loop gets its chance first, since rebuilding that would rebuild the loop again.
    const { after } = promotion;
    this.limit = loop.size > LARGEST_HOT_TREE ? Infinity : Math.min(outer.limit, 8 * after) + after;
  }

  /** Counts a turn. When it gives false, `successor` is to run the rest. */
  goesOn(): boolean {
    for (let outer: Heat | null = this.outer; outer; outer = outer.outer) outer.turns++;
    return ++this.turns < this.limit;
  }

  get successor(): Code<Signal> {
    return (this.built ??= this.buildSuccessor());
  }

  /** The successor has a frame of its own: it copies the live slots in, and the changed ones back out. */
  private buildSuccessor(): Code<Signal> {
    const { loop, layout } = this;
    const outer = new Slot("other");
    const signal = new Slot("int32");
    const shared = [...countReads(loop).keys()].filter((slot) => layout.outlives(slot, loop));
    const copyIn = shared.map((slot) => write(slot, apply(readOuter, outer, layout.indexOf(slot))));
    const copyOut = sequence(shared.filter((slot) => writes(loop, slot))
      .map((slot) => apply(writeOuter, read(slot), outer, layout.indexOf(slot))));
    const run = this.isRescued
      ? apply(finishWith, loop, copyOut)
      : sequence([write(signal, loop), copyOut, read(signal)]);
    return this.promotion.build([outer], sequence([...copyIn, run]), this.outer) as Code<Signal>;
  }
}
