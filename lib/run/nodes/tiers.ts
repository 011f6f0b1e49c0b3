// How a loop that is already running moves to a faster tree.
import type { LoopTier } from "../build/loop-tier.js";
import type { Value } from "../values.js";
import type { Code, Frame, Key } from "./code.js";

export const tieredLoop =
  (condition: Code, body: Code, checkMemory: () => void, mayJump: boolean, tier: LoopTier): Code =>
  (frame) => {
    for (let turns = 1; tier.goesOn(); turns = (turns + 1) & 127) {
      if (condition(frame) !== true) return 0;
      const signal = body(frame);
      if (mayJump && signal !== 0) return signal;
      if (turns === 0) checkMemory();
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
