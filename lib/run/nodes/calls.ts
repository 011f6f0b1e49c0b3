// A call marks its place on the trail once its arguments are ready. `apply` is for helpers that cannot raise.
import type { Trail } from "../trail.js";
import type { Value } from "../values.js";
import type { Callable, Code, Frame, Key } from "./code.js";

export const apply1 = (a: Code, helper: (a: never) => unknown): Code => (frame) => helper(a(frame) as never);

export const call0 = (callee: Callable, trail: Trail, place: number): Code => () => {
  trail.current = place;
  return callee();
};

export const call1 = (a: Code, callee: Callable, trail: Trail, place: number): Code => (frame) => {
  const first = a(frame);
  trail.current = place;
  return callee(first);
};

export const call2 = (a: Code, b: Code, callee: Callable, trail: Trail, place: number): Code => (frame) => {
  const first = a(frame), second = b(frame);
  trail.current = place;
  return callee(first, second);
};

export const call3 = (a: Code, b: Code, c: Code, callee: Callable, trail: Trail, place: number): Code => (frame) => {
  const first = a(frame), second = b(frame), third = c(frame);
  trail.current = place;
  return callee(first, second, third);
};

export const call4 =
  (a: Code, b: Code, c: Code, d: Code, callee: Callable, trail: Trail, place: number): Code =>
  (frame) => {
    const first = a(frame), second = b(frame), third = c(frame), fourth = d(frame);
    trail.current = place;
    return callee(first, second, third, fourth);
  };

export const call5 =
  (a: Code, b: Code, c: Code, d: Code, e: Code, callee: Callable, trail: Trail, place: number): Code =>
  (frame) => {
    const first = a(frame), second = b(frame), third = c(frame), fourth = d(frame), fifth = e(frame);
    trail.current = place;
    return callee(first, second, third, fourth, fifth);
  };

export const callWithList = (list: Code<unknown[]>, callee: Callable, trail: Trail, place: number): Code => (frame) => {
  const args = list(frame);
  trail.current = place;
  return callee(...args);
};

// The roots of a method's tree.

export const enter0 = (body: Code, newFrame: () => Frame) => (): unknown => body(newFrame());

export const enter1 = (a: Key, body: Code, newFrame: () => Frame) => (first: Value): unknown => {
  const frame = newFrame();
  frame[a] = first;
  return body(frame);
};

export const enter2 = (a: Key, b: Key, body: Code, newFrame: () => Frame) => (first: Value, second: Value): unknown => {
  const frame = newFrame();
  frame[a] = first;
  frame[b] = second;
  return body(frame);
};

export const enter3 = (a: Key, b: Key, c: Key, body: Code, newFrame: () => Frame) =>
  (first: Value, second: Value, third: Value): unknown => {
    const frame = newFrame();
    frame[a] = first;
    frame[b] = second;
    frame[c] = third;
    return body(frame);
  };

export const enter4 = (a: Key, b: Key, c: Key, d: Key, body: Code, newFrame: () => Frame) =>
  (first: Value, second: Value, third: Value, fourth: Value): unknown => {
    const frame = newFrame();
    frame[a] = first;
    frame[b] = second;
    frame[c] = third;
    frame[d] = fourth;
    return body(frame);
  };

export const enter5 = (a: Key, b: Key, c: Key, d: Key, e: Key, body: Code, newFrame: () => Frame) =>
  (first: Value, second: Value, third: Value, fourth: Value, fifth: Value): unknown => {
    const frame = newFrame();
    frame[a] = first;
    frame[b] = second;
    frame[c] = third;
    frame[d] = fourth;
    frame[e] = fifth;
    return body(frame);
  };
