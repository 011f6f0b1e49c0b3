import type { Code, Signal } from "../nodes/code.js";
import { finishWith, readOuter, writeOuter } from "../nodes/tiers.js";
import { apply, sequence, write } from "../plan/compose.js";
import { simplify } from "../plan/simplify.js";
import { read, Slot, type Step } from "../plan/step.js";
import { countReads, writes } from "../plan/uses.js";
import type { FrameLayout } from "./frame-layout.js";
import { buildHot } from "./hot-tree.js";
import type { PrivateCopies } from "./private-copies.js";

/** How much a method or a loop has run, the loops inside it included. */
export interface Heat {
  turns: number;
  /** The turns after which it is rebuilt. */
  readonly limit: number;
  readonly outer: Heat | null;
}

/** Beyond this many steps, a tree stays cold, and only the loops in it are rebuilt. */
export const LARGEST_HOT_TREE = 6000;

/** Watches a cold loop, and takes over in mid-run with a hot tree of its own. */
export class LoopTier implements Heat {
  turns = 0;
  readonly limit: number;
  hot: Code<Signal> | null = null;
  private isCutShort = false;

  constructor(
    private readonly loop: Step,
    private readonly layout: FrameLayout,
    private readonly copies: PrivateCopies,
    readonly outer: Heat,
    private readonly isRescued: boolean,
  ) {
    // What encloses the loop gets its chance first, since rebuilding that would rebuild the loop again.
    const { hotAfter } = copies;
    this.limit = loop.size > LARGEST_HOT_TREE ? Infinity : Math.min(outer.limit, 8 * hotAfter) + hotAfter;
  }

  /** Counts a turn. When it gives false, the cold loop ends and `wasCutShort` tells so. */
  staysCold(): boolean {
    for (let outer: Heat | null = this.outer; outer; outer = outer.outer) outer.turns++;
    if (++this.turns < this.limit) return true;
    this.hot ??= this.buildHot();
    this.isCutShort = true;
    return false;
  }

  wasCutShort(): boolean {
    const { isCutShort } = this;
    this.isCutShort = false;
    return isCutShort;
  }

  /** The hot loop has a frame of its own: it copies the live slots in, and the changed ones back out. */
  private buildHot(): Code<Signal> {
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
    return buildHot([outer], simplify(sequence([...copyIn, run])), this.copies) as Code<Signal>;
  }
}
