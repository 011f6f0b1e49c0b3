// The commonest nodes with a local variable or a constant built in, chosen in build/selection.ts. Each saves a call
// in a cold tree and an inlining in a hot one.
import type { Type } from "../../types/type.js";
import type { Fields, Tagged, Value } from "../values.js";
import type { Code, Key, Raiser } from "./code.js";

export const readLocalField = (key: Key, field: string): Code => (frame) => (frame[key] as Fields)[field];

export const readInnerField = (key: Key, outer: string, inner: string): Code => (frame) =>
  ((frame[key] as Fields)[outer] as Fields)[inner];

export const localFieldOrElse = (key: Key, field: string, fallback: Code): Code => (frame) =>
  (frame[key] as Fields)[field] ?? fallback(frame);

export const writeLocalField = (key: Key, value: Code<Value>, field: string): Code => (frame) =>
  ((frame[key] as Fields)[field] = value(frame));

export const copyLocal = (from: Key, to: Key): Code => (frame) => (frame[to] = frame[from]);

export const copyLocalField = (from: Key, field: string, to: Key): Code => (frame) =>
  (frame[to] = (frame[from] as Fields)[field]);

export const writeConstant = (value: Value, key: Key): Code => (frame) => (frame[key] = value);

export const localIsNotNil = (key: Key): Code => (frame) => frame[key] !== null;

export const localHasTag = (key: Key, tag: Type): Code => (frame) => (frame[key] as Tagged | null)?.tag === tag;

export const equalsConstant = (value: Code, other: unknown): Code => (frame) => value(frame) === other;

export const localsEqual = (left: Key, right: Key): Code => (frame) => frame[left] === frame[right];

export const localIsLess =
  (left: Key, right: Key): Code =>
  (frame) =>
    (frame[left] as number) < (frame[right] as number);

export const addConstant32 = (value: Code<number>, addend: number, raiser: Raiser): Code => (frame) => {
  const sum = value(frame) + addend;
  return (sum | 0) === sum ? sum | 0 : raiser.overflow();
};

export const addToLocal32 = (key: Key, addend: number, raiser: Raiser): Code => (frame) => {
  const sum = (frame[key] as number) + addend;
  return (sum | 0) === sum ? sum | 0 : raiser.overflow();
};

export const thenConstant = (effect: Code, value: unknown): Code => (frame) => {
  effect(frame);
  return value;
};

export const branchOrConstant = (condition: Code, then: Code, otherwise: unknown): Code => (frame) =>
  condition(frame) === true ? then(frame) : otherwise;

export const constantOrBranch = (condition: Code, then: unknown, otherwise: Code): Code => (frame) =>
  condition(frame) === true ? then : otherwise(frame);
