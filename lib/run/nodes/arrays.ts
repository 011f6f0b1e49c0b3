import type { ArrayValue, Value } from "../values.js";
import type { Code, Raiser } from "./code.js";

export const size = (array: Code<ArrayValue>): Code => (frame) => {
  const { items, start } = array(frame);
  return items.length - start;
};

export const fetch = (array: Code<ArrayValue>, index: Code<number>, raiser: Raiser): Code => (frame) => {
  const from = array(frame), at = index(frame);
  const { items, start } = from;
  const position = at < 0 ? items.length + at : start + at;
  return position >= start && position < items.length
    ? items[position]
    : raiser.raise("IndexError", "Index out of bounds");
};

export const put =
  (array: Code<ArrayValue>, index: Code<number>, value: Code<Value>, raiser: Raiser): Code =>
  (frame) => {
    const into = array(frame), at = index(frame), stored = value(frame);
    const { items, start } = into;
    const position = at < 0 ? items.length + at : start + at;
    if (position < start || position >= items.length) raiser.raise("IndexError", "Index out of bounds");
    return (items[position] = stored);
  };

export const push = (array: Code<ArrayValue>, value: Code<Value>, raiser: Raiser): Code => (frame) => {
  const into = array(frame), stored = value(frame);
  // V8 ends the process when an array has to grow past about 112 million elements.
  if (into.items.length >= 110_000_000) {
    raiser.raise("ArgumentError", "Array size too big (Loupe's limit is 110000000)");
  }
  into.items.push(stored);
  return into;
};
