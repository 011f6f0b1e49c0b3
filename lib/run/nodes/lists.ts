// JavaScript arrays: the items of tuples and literals, a proc's cells, a long list of arguments.
import type { Code } from "./code.js";

export const list0 = (): Code<unknown[]> => () => [];

/** V8 takes `[]` for a list of small integers, and would throw optimised code away on learning otherwise. */
export const emptyListOfObjects = (): Code<unknown[]> => () => {
  const made = [null];
  made.pop();
  return made;
};

export const list1 = (a: Code): Code<unknown[]> => (frame) => [a(frame)];

export const list2 = (a: Code, b: Code): Code<unknown[]> => (frame) => [a(frame), b(frame)];

export const list3 = (a: Code, b: Code, c: Code): Code<unknown[]> => (frame) => [a(frame), b(frame), c(frame)];

export const list4 =
  (a: Code, b: Code, c: Code, d: Code): Code<unknown[]> =>
  (frame) => [a(frame), b(frame), c(frame), d(frame)];

export const longList = (...items: Code[]): Code<unknown[]> => (frame) => {
  const made = [];
  for (let index = 0; index < items.length; index++) made.push(items[index](frame));
  return made;
};

export const joinLists =
  (left: Code<unknown[]>, right: Code<unknown[]>): Code<unknown[]> =>
  (frame) =>
    left(frame).concat(right(frame));

export const copyList = (items: readonly unknown[]): Code<unknown[]> => () => items.slice();

export const listItem = (list: Code<unknown[]>, index: number): Code => (frame) => list(frame)[index];
