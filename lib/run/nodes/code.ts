// The files of this folder define the nodes that the evaluator walks, each as a factory that closes over its
// children. A hot tree is rebuilt from copies of the factories' source (see build/private-copies.ts), so a factory
// may use only its parameters and JavaScript's globals: nothing imported, and nothing else of its module.
import type { Value } from "../values.js";

/** An index in a cold frame, a generated property name in a hot one. */
export type Key = number | string;
export type Frame = Record<Key, Value>;
export type Code<Result = unknown> = (frame: Frame) => Result;
export type Factory = (...operands: never[]) => unknown;

/** Any function of the running program: a method, a proc or a primitive. */
export type Callable = (...args: unknown[]) => unknown;

/** Zero when a statement finished, or else the number of the target that it jumped to. */
export type Signal = number;

export interface Raiser {
  overflow(): never;
  raise(className: string, message: string): never;
}
