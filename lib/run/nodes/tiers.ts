// How a loop that is already running moves from shared nodes to private ones.
import type { LoopTier } from "../build/loop-tier.js";
import type { Value } from "../values.js";
import type { Code, Frame, Key, Signal } from "./code.js";

export const whileCold = (condition: Code, tier: LoopTier): Code => (frame) => tier.staysCold() && condition(frame);

export const tieredLoop = (cold: Code<Signal>, tier: LoopTier): Code<Signal> => (frame) => {
  if (tier.hot === null) {
    const signal = cold(frame);
    if (!tier.wasCutShort()) return signal;
  }
  return (tier.hot as Code<Signal>)(frame);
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
