// When a method or a loop moves to the next tier, in calls and loop turns. Each is about where the time lost in one
// tier equals the cost of building the next.
import type { Step } from "../plan/step.js";
import { countReads } from "../plan/uses.js";
import type { PrivateCopies } from "./private-copies.js";

const WARM_AFTER = 400;
const HOT_AFTER = 100_000;
/** Shared nodes allocate each float and large integer that they pass on, so such code loses time faster. */
const HOT_AFTER_IF_BOXING = 30_000;

/** Beyond this many steps, a tree stays cold, and only the loops in it are rebuilt. */
export const LARGEST_HOT_TREE = 6000;

export function turnsInTier(plan: Step, isWarm: boolean, copies: PrivateCopies | null): number {
  if (!isWarm) return Math.min(WARM_AFTER, copies?.hotAfter ?? Infinity);
  if (!copies) return Infinity;
  return copies.hotAfter ?? (boxesNumbers(plan) ? HOT_AFTER_IF_BOXING : HOT_AFTER);
}

function boxesNumbers(plan: Step): boolean {
  return [...countReads(plan).keys()].some(({ kind }) => kind === "float" || kind === "wide");
}
