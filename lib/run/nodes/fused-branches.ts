// Branches that have their test or a constant built in. They are chosen in build/selection.ts.
import type { Type } from "../../types/type.js";
import type { TagTest } from "../representation/tag-test.js";
import type { Tagged } from "../values.js";
import type { Code, Key } from "./code.js";

export const thenConstant = (effect: Code, value: unknown): Code => (frame) => {
  effect(frame);
  return value;
};

export const branchOrConstant = (condition: Code, then: Code, otherwise: unknown): Code => (frame) =>
  condition(frame) === true ? then(frame) : otherwise;

export const constantOrBranch = (condition: Code, then: unknown, otherwise: Code): Code => (frame) =>
  condition(frame) === true ? then : otherwise(frame);

export const unlessNil = (key: Key, then: Code, otherwise: unknown): Code => (frame) =>
  frame[key] !== null ? then(frame) : otherwise;

export const branchOnTag = (key: Key, tag: Type, then: Code, otherwise: Code): Code => (frame) =>
  (frame[key] as Tagged | null)?.tag === tag ? then(frame) : otherwise(frame);

export const branchOnTest = (key: Key, test: TagTest, then: Code, otherwise: Code): Code => (frame) => {
  const tested = frame[key];
  const tag = (tested as Tagged | null)?.tag;
  const verdict = tag === undefined ? 0 : test.verdicts[tag.id];
  return verdict === 1 || (verdict !== 2 && test.decide(tested)) ? then(frame) : otherwise(frame);
};
