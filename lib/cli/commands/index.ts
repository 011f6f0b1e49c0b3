import type { Command } from "../command.js";
import { checkCommand } from "./check.js";
import { explainCommand } from "./explain.js";
import { flagsCommand } from "./flags.js";
import { replCommand } from "./repl.js";
import { evalCommand, runCommand } from "./run.js";
import { specCommand } from "./spec.js";

/** In the order of the help. */
export const COMMANDS: readonly Command[] = [
  replCommand,
  runCommand,
  evalCommand,
  checkCommand,
  specCommand,
  explainCommand,
  flagsCommand,
];
