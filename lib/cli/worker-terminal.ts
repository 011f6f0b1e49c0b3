// The REPL runs on the worker thread and drives the terminal from there, but signals reach only the main thread.
import type { Worker } from "node:worker_threads";
import { plainStyle } from "../diagnostics/render/style.js";
import type { Host } from "../host.js";
import { Interrupt } from "../pipeline/platform.js";
import type { Terminal } from "../repl/terminal/terminal.js";
import { load } from "./lazy-modules.js";
import { readInput } from "./node-host.js";
import { terminalStyle } from "./terminal-style.js";

const SLEEP_SLICE_MILLISECONDS = 20;
const PATIENCE_MILLISECONDS = 1000;
const INTERRUPTED_STATUS = 130;

/** On the worker thread. */
export function openTerminal(host: Host): Terminal {
  const { ReadStream, WriteStream } = load("node:tty");
  const { parentPort } = load("node:worker_threads");
  const input = new ReadStream(0);
  const output = host.isTerminal("stdout") ? new WriteStream(1) : null;
  const interrupts = new Int32Array(new SharedArrayBuffer(4));
  parentPort?.postMessage(interrupts);
  parentPort?.on("message", (columns: number) => output && Object.assign(output, { columns }).emit("resize")).unref();

  const isInterrupted = (): boolean => Atomics.load(interrupts, 0) > 0;
  const stopIfInterrupted = (): void => {
    if (isInterrupted()) throw new Interrupt();
  };
  const sleep = (milliseconds: number): void => {
    for (let left = milliseconds; left > 0; left -= SLEEP_SLICE_MILLISECONDS) {
      host.sleep(Math.min(left, SLEEP_SLICE_MILLISECONDS));
      stopIfInterrupted();
    }
  };
  return {
    input,
    output,
    isInterrupted,
    host: { ...host, sleep, readInput: () => readInput(stopIfInterrupted) },
    startRepl: (options) => load("node:repl").start(options),
    style: (hasColor) => (output ? terminalStyle(hasColor, () => output.columns) : plainStyle),
    released(work) {
      const wasRaw = input.isRaw;
      Atomics.store(interrupts, 0, 0);
      input.setRawMode(false);
      try {
        work();
      } finally {
        input.setRawMode(wasRaw);
        Atomics.store(interrupts, 0, 0);
      }
    },
  };
}

/** On the main thread. */
export function relaySignals(worker: Worker, interrupts: Int32Array, host: Host): void {
  let firstAt = 0;
  let hasWarned = false;
  process.on("SIGINT", () => {
    if (Atomics.add(interrupts, 0, 1) === 0) [firstAt, hasWarned] = [Date.now(), false];
    // One long library call, such as a regular expression that backtracks, never looks at the flag.
    if (Date.now() - firstAt < PATIENCE_MILLISECONDS) return;
    if (hasWarned) process.exit(INTERRUPTED_STATUS);
    host.write("stderr", "\nThis call cannot be interrupted. Ctrl-C once more ends the session.\n");
    hasWarned = true;
  });
  process.stdout.on("resize", () => worker.postMessage(process.stdout.columns));
}
