// How a loop that is already running moves to a faster tree.
import type { LoopTier } from "../build/loop-tier.js";
import type { Value } from "../values.js";
import type { Code, Frame, Key } from "./code.js";

export const tieredLoop =
  (condition: Code, wanted: boolean, body: Code, checkMemory: () => void, mayJump: boolean, tier: LoopTier): Code =>
  (frame) => {
    for (let turns = 1; tier.goesOn(); turns = (turns + 1) & 127) {
      if (condition(frame) !== wanted) return 0;
      const signal = body(frame);
      if (mayJump && signal !== 0) return signal;
      if (turns === 0) checkMemory();
    }
    return tier.successor(frame);
  };

/** The same for a loop that only counts; see build/counting.ts. */
export const countingLoop = (
  index: Key, limit: Code<number>, slack: number, isFixed: boolean, turn: Code, checkMemory: () => void, tier: LoopTier,
): Code => (frame) => {
  const fixedLimit = isFixed ? limit(frame) : 0;
  for (let at = frame[index] as number; tier.goesOn(); frame[index] = ++at) {
    if (at >= (isFixed ? fixedLimit : limit(frame)) + slack) return 0;
    turn(frame);
    if ((at & 127) === 127) checkMemory();
  }
  return tier.successor(frame);
};

export const readOuter = (outer: Key, index: Key): Code => (frame) => (frame[outer] as unknown as Frame)[index];

export const writeOuter = (value: Code<Value>, outer: Key, index: Key): Code => (frame) =>
  ((frame[outer] as unknown as Frame)[index] = value(frame));

export const finishWith = (body: Code, cleanup: Code): Code => (frame) => {
  try {
    return body(frame);
  } finally {
    cleanup(frame);
  }
};
