import type { NominalType, Type } from "../../types/type.js";
import type { TagTest } from "../representation/tag-test.js";
import type { ArrayValue, Box, Fields, Integer, Tagged, TupleValue, Value } from "../values.js";
import type { Code } from "./code.js";

export const allocate = (shape: new (tag: Type) => Fields, tag: Type): Code => () => new shape(tag);

export const readField = (object: Code<Fields>, field: string): Code => (frame) => object(frame)[field];

/** An object that is older than the field lacks it. */
export const readAddedField = (object: Code<Fields>, field: string): Code => (frame) => object(frame)[field] ?? null;

export const writeField = (object: Code<Fields>, value: Code<Value>, field: string): Code => (frame) =>
  (object(frame)[field] = value(frame));

export const makeTuple = (items: Code<Value[]>, tag: NominalType): Code<TupleValue> => (frame) => {
  const made = items(frame);
  return { tag, items: made };
};

export const tupleItem = (tuple: Code<TupleValue>, index: number): Code => (frame) => tuple(frame).items[index];

export const makeArray = (items: Code<Value[]>, tag: NominalType): Code<ArrayValue> => (frame) => {
  const made = items(frame);
  return { tag, items: made, start: 0 };
};

export const concatenate = (left: Code<string>, right: Code<string>): Code => (frame) => left(frame) + right(frame);

export const box = (value: Code<Integer>, tag: Type): Code<Box> => (frame) => {
  const raw = value(frame);
  return { tag, raw };
};

export const unbox = (value: Code<Box>): Code => (frame) => value(frame).raw;

export const same = (left: Code, right: Code): Code<boolean> => (frame) => left(frame) === right(frame);

export const differs = (left: Code, right: Code): Code<boolean> => (frame) => left(frame) !== right(frame);

export const isNil = (value: Code): Code<boolean> => (frame) => value(frame) === null;

export const isNotNil = (value: Code): Code<boolean> => (frame) => value(frame) !== null;

export const isTruthy = (value: Code): Code<boolean> => (frame) => {
  const tested = value(frame);
  return tested !== null && tested !== false;
};

export const isBool = (value: Code): Code<boolean> => (frame) => typeof value(frame) === "boolean";

export const isInt32 = (value: Code): Code<boolean> => (frame) => typeof value(frame) === "number";

export const isString = (value: Code): Code<boolean> => (frame) => typeof value(frame) === "string";

export const hasTag = (value: Code<Tagged | null>, tag: Type): Code<boolean> => (frame) => value(frame)?.tag === tag;

export const passesTest = (value: Code<Value>, test: TagTest): Code<boolean> => (frame) => {
  const tested = value(frame);
  const tag = (tested as Tagged | null)?.tag;
  const verdict = tag === undefined ? 0 : test.verdicts[tag.id];
  return verdict === 1 || (verdict !== 2 && test.decide(tested));
};
