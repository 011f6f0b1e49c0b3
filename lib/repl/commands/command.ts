import type { Conversation } from "../conversation.js";

export interface ReplCommand {
  /** Without its dot. */
  readonly name: string;
  /** As in the help: `EXPR`, or `[NAME]` when it may be left out. Empty when it takes none. */
  readonly argument: string;
  readonly summary: string;
  /** What Tab offers for the argument; by default, code. */
  readonly completes?: "paths" | ((conversation: Conversation) => readonly string[]);
  /** May throw a CompileError or a CommandError. */
  run(conversation: Conversation, argument: string): void;
}

export class CommandError extends Error {}
