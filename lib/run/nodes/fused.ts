// The commonest nodes with a local variable or a constant built in, chosen in build/fusion.ts. Each saves a call
// in a cold tree and an inlining in a hot one.
import type { Type } from "../../types/type.js";
import type { Trail } from "../trail.js";
import type { ArrayValue, Tagged, Value } from "../values.js";
import type { Callable, Code, Key, Raiser } from "./code.js";

type Numbers = Record<Key, number>;

export const copyLocal = (from: Key, to: Key): Code => (frame) => (frame[to] = frame[from]);

export const writeConstant = (value: Value, key: Key): Code => (frame) => (frame[key] = value);

export const writeOrElse = (value: Code<Value>, fallback: Code<Value>, key: Key): Code => (frame) =>
  (frame[key] = value(frame) ?? fallback(frame));

export const localIsNotNil = (key: Key): Code => (frame) => frame[key] !== null;

export const localHasTag = (key: Key, tag: Type): Code => (frame) => (frame[key] as Tagged | null)?.tag === tag;

export const equalsConstant = (value: Code, other: unknown): Code => (frame) => value(frame) === other;

export const equalsLocal = (value: Code, key: Key): Code => (frame) => value(frame) === frame[key];

export const localEquals = (key: Key, other: unknown): Code => (frame) => frame[key] === other;

export const localsEqual = (left: Key, right: Key): Code => (frame) => frame[left] === frame[right];

export const localIsLess = (left: Key, right: Key): Code => (frame) =>
  (frame as Numbers)[left] < (frame as Numbers)[right];

export const localIsAtMost = (left: Key, right: Key): Code => (frame) =>
  (frame as Numbers)[left] <= (frame as Numbers)[right];

export const localIsBelow = (key: Key, bound: number): Code => (frame) => (frame as Numbers)[key] < bound;

export const localIsAbove = (key: Key, bound: number): Code => (frame) => (frame as Numbers)[key] > bound;

export const localIsUpTo = (key: Key, bound: number): Code => (frame) => (frame as Numbers)[key] <= bound;

export const localIsFrom = (key: Key, bound: number): Code => (frame) => (frame as Numbers)[key] >= bound;

export const localIsIndex = (index: Key, array: Key): Code => (frame) => {
  const { items, start } = frame[array] as ArrayValue;
  return (frame as Numbers)[index] < items.length - start;
};

export const fetchAtLocal = (array: Code<ArrayValue>, index: Key, raiser: Raiser): Code => (frame) => {
  const { items, start } = array(frame);
  const at = (frame as Numbers)[index];
  const position = at < 0 ? items.length + at : start + at;
  return position >= start && position < items.length
    ? items[position]
    : raiser.raise("IndexError", "Index out of bounds");
};

export const addConstant32 = (value: Code<number>, addend: number, raiser: Raiser): Code => (frame) => {
  const sum = value(frame) + addend;
  return (sum | 0) === sum ? sum | 0 : raiser.overflow();
};

export const addToLocal32 = (key: Key, addend: number, raiser: Raiser): Code => (frame) => {
  const sum = (frame as Numbers)[key] + addend;
  return (sum | 0) === sum ? sum | 0 : raiser.overflow();
};

export const increment = (key: Key, addend: number): Code => (frame) => (frame[key] = (frame as Numbers)[key] + addend);

export const increment32 = (key: Key, addend: number, raiser: Raiser): Code => (frame) => {
  const sum = (frame as Numbers)[key] + addend;
  return (frame[key] = (sum | 0) === sum ? sum | 0 : raiser.overflow());
};

export const wrappingIncrement32 = (key: Key, addend: number): Code => (frame) =>
  (frame[key] = ((frame as Numbers)[key] + addend) | 0);

export const callWithLocal = (a: Key, callee: Callable, trail: Trail, place: number): Code => (frame) => {
  trail.current = place;
  return callee(frame[a]);
};

export const callWithLocals2 = (a: Key, b: Key, callee: Callable, trail: Trail, place: number): Code => (frame) => {
  trail.current = place;
  return callee(frame[a], frame[b]);
};

export const callWithLocals3 =
  (a: Key, b: Key, c: Key, callee: Callable, trail: Trail, place: number): Code =>
  (frame) => {
    trail.current = place;
    return callee(frame[a], frame[b], frame[c]);
  };
