import { escapeControls, twoColumns } from "../../diagnostics/render/text.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Conversation } from "../conversation.js";
import { CommandError, type ReplCommand } from "./command.js";
import { expandCommand } from "./expand.js";
import { explainCommand, whyCommand } from "./explain.js";
import { loadCommand, saveCommand } from "./files.js";
import { learnCommand } from "./learn.js";
import { methodsCommand, sourceCommand } from "./methods.js";
import { exitCommand, flagsCommand, resetCommand, traceCommand } from "./state.js";
import { treeCommand } from "./tree.js";
import { typeCommand, varsCommand } from "./values.js";

const helpCommand: ReplCommand = {
  name: "help",
  argument: "",
  summary: "Show this list",
  run(conversation) {
    conversation.print(
      twoColumns(
        REPL_COMMANDS.map((command) => [usageOf(command), command.summary]),
        conversation.style.width,
      ),
    );
    conversation.print("\n_ is the last value. Tab completes. Ctrl-C stops or drops an entry.\n");
  },
};

/** In the order of the help. */
export const REPL_COMMANDS: readonly ReplCommand[] = [
  typeCommand,
  whyCommand,
  explainCommand,
  varsCommand,
  methodsCommand,
  treeCommand,
  sourceCommand,
  expandCommand,
  traceCommand,
  flagsCommand,
  loadCommand,
  saveCommand,
  resetCommand,
  learnCommand,
  helpCommand,
  exitCommand,
];

export interface CommandLine {
  readonly name: string;
  readonly argument: string;
}

/** No Crystal expression begins with a dot and a letter. */
export function commandLineOf(line: string): CommandLine | null {
  const match = /^\s*\.([a-z]\w*)(.*)$/is.exec(line);
  return match && { name: match[1], argument: match[2].trim() };
}

export function commandNamed(name: string): ReplCommand | undefined {
  return REPL_COMMANDS.find((command) => command.name === name);
}

/** The command that a newcomer is after who types a bare word such as `help`. */
export function commandMeantBy(text: string): string | undefined {
  return text.trim() === "quit" ? exitCommand.name : commandNamed(text.trim())?.name;
}

export function runCommand(conversation: Conversation, { name, argument }: CommandLine): void {
  const command = commandNamed(name);
  if (!command) {
    const hint = didYouMean(
      `.${name}`,
      REPL_COMMANDS.map((one) => `.${one.name}`),
    );
    throw new CommandError(`unknown command '.${escapeControls(name)}'${hint || "; .help lists the commands"}`);
  }
  const isWrong = argument === "" ? /^[^[]/.test(command.argument) : command.argument === "";
  if (isWrong) throw new CommandError(`usage: ${usageOf(command)}`);
  command.run(conversation, argument);
}

function usageOf({ name, argument }: ReplCommand): string {
  return `.${name} ${argument}`.trimEnd();
}
