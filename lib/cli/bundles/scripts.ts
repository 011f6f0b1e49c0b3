// A script starts sooner without the REPL and the teaching commands to load. The launcher knows these commands' names.
import { checkCommand } from "../commands/check.js";
import { evalCommand, runCommand } from "../commands/run.js";
import { bundleOf } from "./bundle.js";

export const bundle = bundleOf([runCommand, evalCommand, checkCommand]);
