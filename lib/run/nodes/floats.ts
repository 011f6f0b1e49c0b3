import type { Integer } from "../values.js";
import type { Code } from "./code.js";

type Float = Code<number>;

export const add = (left: Float, right: Float): Float => (frame) => left(frame) + right(frame);

export const subtract = (left: Float, right: Float): Float => (frame) => left(frame) - right(frame);

export const multiply = (left: Float, right: Float): Float => (frame) => left(frame) * right(frame);

export const divide = (left: Float, right: Float): Float => (frame) => left(frame) / right(frame);

export const negate = (value: Float): Float => (frame) => -value(frame);

export const roundToFloat32 = (value: Float): Float => (frame) => Math.fround(value(frame));

export const fromInteger = (value: Code<Integer>): Float => (frame) => {
  const integer = value(frame);
  return typeof integer === "number" ? integer : Number(integer);
};
