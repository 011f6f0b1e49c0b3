import type { Raised } from "../signals.js";
import type { Trail } from "../trail.js";
import type { Value } from "../values.js";
import type { Code, Key, Signal } from "./code.js";

export const constant = (value: unknown): Code => () => value;

export const sequence2 = (a: Code, b: Code): Code => (frame) => {
  a(frame);
  return b(frame);
};

export const sequence3 = (a: Code, b: Code, c: Code): Code => (frame) => {
  a(frame);
  b(frame);
  return c(frame);
};

export const sequence4 = (a: Code, b: Code, c: Code, d: Code): Code => (frame) => {
  a(frame);
  b(frame);
  c(frame);
  return d(frame);
};

export const sequence5 = (a: Code, b: Code, c: Code, d: Code, e: Code): Code => (frame) => {
  a(frame);
  b(frame);
  c(frame);
  d(frame);
  return e(frame);
};

export const sequence6 = (a: Code, b: Code, c: Code, d: Code, e: Code, f: Code): Code => (frame) => {
  a(frame);
  b(frame);
  c(frame);
  d(frame);
  e(frame);
  return f(frame);
};

export const branch = (condition: Code, then: Code, otherwise: Code): Code => (frame) =>
  condition(frame) === true ? then(frame) : otherwise(frame);

export const orElse = (value: Code, fallback: Code): Code => (frame) => value(frame) ?? fallback(frame);

export const not = (value: Code): Code<boolean> => (frame) => value(frame) === false;

export const loop = (condition: Code, body: Code, checkMemory: () => void): Code<Signal> => (frame) => {
  for (let turns = 1; condition(frame) === true; turns = (turns + 1) & 127) {
    body(frame);
    if (turns === 0) checkMemory();
  }
  return 0;
};

export const loopUntilJump =
  (condition: Code, body: Code<Signal>, checkMemory: () => void): Code<Signal> =>
  (frame) => {
    for (let turns = 1; condition(frame) === true; turns = (turns + 1) & 127) {
      const signal = body(frame);
      if (signal !== 0) return signal;
      if (turns === 0) checkMemory();
    }
    return 0;
  };

export const unlessJumped =
  (first: Code<Signal>, rest: Code<Signal>): Code<Signal> =>
  (frame) =>
    first(frame) || rest(frame);

export const runRoutine = (routine: Code<Signal>): Code<Signal> => routine;

export const land = (body: Code<Signal>, target: Signal): Code<Signal> => (frame) => {
  const signal = body(frame);
  return signal === target ? 0 : signal;
};

/** If `body` raises, stores the exception at `key` and runs `handler`. */
export const attempt = (body: Code, key: Key, handler: Code, trail: Trail, raised: typeof Raised): Code => (frame) => {
  const { depth } = trail;
  try {
    return body(frame);
  } catch (thrown) {
    if (!(thrown instanceof raised)) throw thrown;
    trail.depth = depth;
    frame[key] = thrown.exception as Value;
  }
  return handler(frame);
};

export const poll = (watch: { countdown: number; look(): void }): Code => () => {
  if (--watch.countdown < 0) watch.look();
  return null;
};
