import type { Command } from "../command.js";
import { checkCommand } from "./check.js";
import { compareCommand } from "./compare.js";
import { expandCommand } from "./expand.js";
import { explainCommand } from "./explain.js";
import { flagsCommand } from "./flags.js";
import { learnCommand } from "./learn.js";
import { replCommand } from "./repl.js";
import { evalCommand, runCommand } from "./run.js";
import { specCommand } from "./spec.js";
import { typesCommand } from "./types.js";

/** In the order of the help. */
export const COMMANDS: readonly Command[] = [
  replCommand,
  runCommand,
  evalCommand,
  checkCommand,
  specCommand,
  explainCommand,
  typesCommand,
  expandCommand,
  compareCommand,
  learnCommand,
  flagsCommand,
];
