import type { Program } from "../declare/program.js";
import type { Hooks } from "../infer/state/hooks.js";

/** An opt-in change to Crystal's rules. It works only through the hooks that the stages offer. */
export interface Proposal {
  readonly flag: string;
  readonly summary: string;
  /** Changes the rules of the types, the declarations and inference, which stand as Crystal's or as earlier proposals left them. */
  apply(program: Program, hooks: Hooks): void;
}
