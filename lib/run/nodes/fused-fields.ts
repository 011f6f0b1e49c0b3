// Nodes that have a field of a local variable built in. They are chosen in build/fusion.ts.
import type { ArrayValue, Fields, Value } from "../values.js";
import type { Code, Key, Raiser } from "./code.js";

type Numbers = Record<string, number>;

export const readLocalField = (key: Key, field: string): Code => (frame) => (frame[key] as Fields)[field];

export const readInnerField = (key: Key, outer: string, inner: string): Code => (frame) =>
  ((frame[key] as Fields)[outer] as Fields)[inner];

export const localFieldOrElse = (key: Key, field: string, fallback: Code): Code => (frame) =>
  (frame[key] as Fields)[field] ?? fallback(frame);

export const copyLocalField = (from: Key, field: string, to: Key): Code => (frame) =>
  (frame[to] = (frame[from] as Fields)[field]);

export const writeLocalField = (key: Key, value: Code<Value>, field: string): Code => (frame) =>
  ((frame[key] as Fields)[field] = value(frame));

export const storeLocal = (key: Key, from: Key, field: string): Code => (frame) =>
  ((frame[key] as Fields)[field] = frame[from]);

export const storeConstant = (key: Key, value: Value, field: string): Code => (frame) =>
  ((frame[key] as Fields)[field] = value);

export const storeInInner = (key: Key, outer: string, value: Code<Value>, inner: string): Code => (frame) =>
  (((frame[key] as Fields)[outer] as Fields)[inner] = value(frame));

export const addToField32 = (key: Key, field: string, addend: number, raiser: Raiser): Code => (frame) => {
  const sum = (frame[key] as unknown as Numbers)[field] + addend;
  return (sum | 0) === sum ? sum | 0 : raiser.overflow();
};

export const incrementField32 = (key: Key, field: string, addend: number, raiser: Raiser): Code => (frame) => {
  const object = frame[key] as unknown as Numbers;
  const sum = object[field] + addend;
  return (object[field] = (sum | 0) === sum ? sum | 0 : raiser.overflow());
};

export const fieldEquals = (key: Key, field: string, other: unknown): Code => (frame) =>
  (frame[key] as Fields)[field] === other;

export const fieldDiffers = (key: Key, field: string, other: unknown): Code => (frame) =>
  (frame[key] as Fields)[field] !== other;

export const fieldsEqual = (left: Key, leftField: string, right: Key, rightField: string): Code => (frame) =>
  (frame[left] as Fields)[leftField] === (frame[right] as Fields)[rightField];

export const fieldIsLess = (left: Key, leftField: string, right: Key, rightField: string): Code => (frame) =>
  (frame[left] as unknown as Numbers)[leftField] < (frame[right] as unknown as Numbers)[rightField];

export const branchOnField = (key: Key, field: string, other: unknown, then: Code, otherwise: Code): Code => (frame) =>
  (frame[key] as Fields)[field] === other ? then(frame) : otherwise(frame);

export const sizeOfField = (key: Key, field: string, ifNil: Code): Code => (frame) => {
  const { items, start } = ((frame[key] as Fields)[field] ?? ifNil(frame)) as ArrayValue;
  return items.length - start;
};

export const fetchFromField = (key: Key, field: string, ifNil: Code, index: Key, raiser: Raiser): Code => (frame) => {
  const { items, start } = ((frame[key] as Fields)[field] ?? ifNil(frame)) as ArrayValue;
  const at = frame[index] as number;
  const position = at < 0 ? items.length + at : start + at;
  return position >= start && position < items.length
    ? items[position]
    : raiser.raise("IndexError", "Index out of bounds");
};
