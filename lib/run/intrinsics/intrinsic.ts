import type { Span } from "../../syntax/source.js";
import type { Context } from "../lowering/context.js";
import type { Step } from "../plan/step.js";
import type { Site } from "../primitive.js";

/** One call of an intrinsic. */
export interface Use extends Site {
  readonly context: Context;
  readonly span: Span;
  /** The receiver, for an instance method, and the arguments. Each must run once, in order. */
  readonly operands: readonly Step[];
}

/** A primitive that is too hot for a call, or needs the evaluator's own state. */
export type Intrinsic = (use: Use) => Step;

export type IntrinsicTable = Readonly<Record<string, Intrinsic>>;
