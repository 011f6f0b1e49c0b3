import type { Command } from "../command.js";
import { type Handover, resumeOnWorker, startOnMainThread } from "../threads.js";
import { warmUp } from "../warm-up.js";

/** What the launcher finds in a bundle. */
export interface Bundle {
  start(root: string, args: readonly string[]): void;
  resume(root: string, handover: Handover): void;
  warmUp(root: string): void;
}

export function bundleOf(commands: readonly Command[]): Bundle {
  return {
    start: (root, args) => startOnMainThread(commands, root, args),
    resume: (root, handover) => resumeOnWorker(commands, root, handover),
    warmUp: (root) => warmUp(commands, root),
  };
}
