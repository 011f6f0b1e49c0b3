import { COMMANDS } from "./commands/index.js";
import { dispatch } from "./dispatch.js";
import type { System } from "./invocation.js";

/** Carries out any command line, and gives its exit status. */
export function main(system: System, args: readonly string[]): number {
  return dispatch(COMMANDS, system, args);
}
