import type { Invocation } from "./invocation.js";
import type { OptionName } from "./options.js";

/** Given in place of an exit status by a command that goes on in the event loop, and exits by itself. */
export const STILL_RUNNING = Infinity;

export interface Command {
  readonly name: string;
  /** The operands, as in `FILE [ARGS]`. */
  readonly usage: string;
  readonly summary: string;
  /** Further paragraphs for `loupe NAME --help`. */
  readonly details?: string;
  /** Beside the common ones. */
  readonly options?: readonly OptionName[];
  /** What follows the first operand is the program's, options too. */
  readonly passesArguments?: boolean;
  /** Gives the exit status. */
  run(invocation: Invocation): number;
}
