import { CompileError } from "../diagnostics/diagnostic.js";
import { InternalFault, isStackOverflow } from "../diagnostics/fault.js";
import { renderFault } from "../diagnostics/render/fault.js";
import { escapeControls } from "../diagnostics/render/text.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { type Host, HostError } from "../host.js";
import { flagWarnings } from "../pipeline/flags.js";
import { Abort } from "../pipeline/platform.js";
import type { Command } from "./command.js";
import { commandHelp, generalHelp } from "./help.js";
import { Invocation, type System } from "./invocation.js";
import { COMMON_OPTIONS, parseArguments, UsageError } from "./options.js";

const USAGE_STATUS = 2;
const FAULT_STATUS = 70;
const STACK_MEGABYTES = { least: 4, most: 4096 };

/** Carries out a command line and gives its exit status. Only an Abort is thrown. */
export function dispatch(commands: readonly Command[], system: System, args: readonly string[]): number {
  let invocation = new Invocation(system, { options: new Map(), operands: [] });
  try {
    const { command, rest, isNamed } = commandIn(commands, system.host, args);
    invocation = new Invocation(
      system,
      parseArguments(rest, [...COMMON_OPTIONS, ...(command.options ?? [])], !!command.passesArguments),
    );
    let status = 0;
    if (invocation.has("help")) invocation.print(isNamed ? commandHelp(command) : generalHelp(commands));
    else if (invocation.has("version")) invocation.print(`${invocation.version}\n`);
    else status = runOnChosenStack(command, invocation);
    system.host.flush();
    return status;
  } catch (problem) {
    return reportProblem(problem, invocation);
  }
}

/** Without a command's name, a first operand is a script and none means the REPL. */
function commandIn(
  commands: readonly Command[],
  host: Host,
  args: readonly string[],
): { command: Command; rest: readonly string[]; isNamed: boolean } {
  if (args[0] === "help") return commandIn(commands, host, [...args.slice(1, 2), "--help"]);
  if (args[0] === "version" || args[0] === "-v") return commandIn(commands, host, ["--version"]);
  const { operands } = parseArguments(args, [...COMMON_OPTIONS, "require"], true);
  const first: string | undefined = operands[0];
  const command = commands.find(({ name }) => name === first);
  if (command)
    return { command, rest: args.toSpliced(args.lastIndexOf(first, args.length - operands.length), 1), isNamed: true };
  if (first !== undefined && /^\w+$/.test(first) && !host.files.info(first, true)) {
    const names = commands.map(({ name }) => name);
    throw new UsageError(`'${first}' is neither a command nor a file${didYouMean(first, names)}`);
  }
  const implied = first === undefined ? "repl" : "run";
  return { command: commands.find(({ name }) => name === implied) as Command, rest: args, isNamed: false };
}

function runOnChosenStack(command: Command, invocation: Invocation): number {
  const size = invocation.values("stack-size").at(-1);
  if (size !== undefined) {
    const { least, most } = STACK_MEGABYTES;
    if (!/^\d+$/.test(size) || Number(size) < least || Number(size) > most) {
      throw new UsageError(`--stack-size is a number of megabytes from ${least} to ${most}, not '${size}'`);
    }
    invocation.system.restart?.(Number(size));
  }
  invocation.report(flagWarnings(invocation.flags));
  return command.run(invocation);
}

function reportProblem(problem: unknown, invocation: Invocation): number {
  const { host, system } = invocation;
  if (problem instanceof Abort) throw problem;
  if (isStackOverflow(problem)) system.growStack?.();
  if (problem instanceof CompileError) {
    invocation.report(problem.diagnostics);
    return 1;
  }
  const style = invocation.style("stderr");
  if (problem instanceof UsageError) {
    host.write(
      "stderr",
      `${style.error("error")}: ${escapeControls(problem.message)}\n\`loupe --help\` shows the usage.\n`,
    );
    return USAGE_STATUS;
  }
  const cause = problem instanceof InternalFault ? problem.cause : problem;
  if (cause instanceof HostError) {
    host.write("stderr", `${style.error("error")}: input or output failed: ${cause.message}\n`);
    return 1;
  }
  host.write("stderr", renderFault(problem, style, !!host.environment.get("LOUPE_DEBUG")));
  return FAULT_STATUS;
}
