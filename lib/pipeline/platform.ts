import type { PreludeImage } from "../declare/image/prelude-image.js";
import { CompileError, fail } from "../diagnostics/diagnostic.js";
import { InternalFault, isStackOverflow } from "../diagnostics/fault.js";
import type { Host } from "../host.js";
import type { Span } from "../syntax/source.js";

/** What the pipeline is handed by whoever embeds it. */
export interface Platform {
  readonly host: Host;
  readonly prelude: PreludeImage;
  /** Passes V8 the flags under which hot code runs best. */
  readonly tuneEngine?: (flags: readonly string[]) => void;
  /** How many calls or loop turns make code hot. Tests lower it, to run everything on private copies. */
  readonly hotAfter?: number;
  readonly isInterrupted?: () => boolean;
  /** Called on a stack overflow. Throws an Abort if the work can start again on a larger stack. */
  readonly growStack?: () => void;
}

/** Thrown by a platform or its host to leave the pipeline at once. */
export class Abort extends Error {}

/** The user pressed Ctrl-C while the host was waiting. */
export class Interrupt extends Abort {}

/** Runs a stage, and lets out only a CompileError, an InternalFault or an Abort. */
export function guarded<Result>(platform: Platform, place: () => Span, work: () => Result): Result {
  try {
    return work();
  } catch (problem) {
    if (problem instanceof CompileError || problem instanceof InternalFault || problem instanceof Abort) throw problem;
    if (!isStackOverflow(problem)) throw new InternalFault(problem, place());
    platform.growStack?.();
    return fail("limit-exceeded", "the program nests too deeply", place(), {
      notes: ["Loupe ran out of stack while reading or typing it. --stack-size gives it more."],
    });
  }
}
