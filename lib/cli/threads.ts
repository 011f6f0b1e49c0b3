// Node's main thread has a small stack that cannot be raised once it runs, and a worker thread with a large one
// doubles the start-up time. So a command starts on the main thread, and moves only when it has to.
import type { Host } from "../host.js";
import { buffered } from "../hosts/buffering.js";
import { type Answer, Recorder, replaying } from "../hosts/replay.js";
import { Abort } from "../pipeline/platform.js";
import { type Command, STILL_RUNNING } from "./command.js";
import { dispatch } from "./dispatch.js";
import { tuneEngine, withAnalysisFlags } from "./engine.js";
import { installedPrelude } from "./installation.js";
import type { System } from "./invocation.js";
import { load } from "./lazy-modules.js";
import { errorCode } from "./node-files.js";
import { createNodeHost } from "./node-host.js";
import { terminalStyle } from "./terminal-style.js";
import { openTerminal, relaySignals } from "./worker-terminal.js";

const DEFAULT_STACK_MEGABYTES = 64;

/** What the main thread passes to the worker that takes over. */
export interface Handover {
  readonly args: readonly string[];
  readonly answers: readonly Answer[];
  readonly directory: string;
  readonly columns: number | undefined;
}

type Exit = (status: number) => void;

class Restart extends Abort {
  constructor(readonly stackMegabytes: number) {
    super();
  }
}

/** `exit` is called when all output is written. An orderly end would only wait for the garbage collector. */
export function startOnMainThread(
  commands: readonly Command[],
  root: string,
  args: readonly string[],
  host = createNodeHost(),
  exit: Exit = process.exit,
): void {
  const recorder = new Recorder(host);
  const restart = (stackMegabytes = DEFAULT_STACK_MEGABYTES): never => {
    throw new Restart(stackMegabytes);
  };
  const growStack = (): void => {
    if (recorder.answers) restart();
  };
  try {
    carryOut(commands, { ...systemOf(root, recorder.host, terminalColumns), restart, growStack }, args, exit);
  } catch (problem) {
    if (!(problem instanceof Restart)) throw problem;
    const columns = host.isTerminal("stdout") || host.isTerminal("stderr") ? terminalColumns() : undefined;
    const handover = { args, answers: recorder.answers ?? [], directory: host.files.currentDirectory(), columns };
    startWorker(root, handover, problem.stackMegabytes, host);
  }
}

export function resumeOnWorker(commands: readonly Command[], root: string, handover: Handover): void {
  const host = replaying(createNodeHost(handover.directory), handover.answers);
  const system = { ...systemOf(root, host, () => handover.columns), openTerminal: () => openTerminal(host) };
  carryOut(commands, system, handover.args, process.exit);
}

function carryOut(commands: readonly Command[], system: System, args: readonly string[], exit: Exit): void {
  const status = dispatch(commands, system, args);
  if (status !== STILL_RUNNING) exit(status);
}

function systemOf(root: string, host: Host, columns: () => number | undefined): System {
  return {
    root,
    host: buffered(host),
    prelude: installedPrelude(root),
    tuneEngine,
    withAnalysisFlags,
    terminalStyle: (hasColor) => terminalStyle(hasColor, columns),
  };
}

function terminalColumns(): number | undefined {
  return process.stderr.columns ?? process.stdout.columns;
}

function startWorker(root: string, handover: Handover, stackSizeMb: number, host: Host): void {
  const { Worker } = load("node:worker_threads");
  // Left unconnected, its stdout and stderr do not make the main thread set up its own.
  const worker = new Worker(`${root}/dist/worker.cjs`, {
    workerData: handover,
    resourceLimits: { stackSizeMb },
    stdout: true,
    stderr: true,
  });
  worker.once("message", (interrupts: Int32Array) => relaySignals(worker, interrupts, host));
  worker.on("exit", (status) => {
    process.exitCode = status;
  });
  worker.on("error", (problem) => {
    host.write(
      "stderr",
      errorCode(problem) === "ERR_WORKER_OUT_OF_MEMORY" ? "Out of memory\n" : `internal error: ${problem.message}\n`,
    );
  });
}
