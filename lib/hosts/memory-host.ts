import type { Host } from "../host.js";
import { memoryFiles } from "./memory-files.js";

export interface MemoryHostOptions {
  /** Contents by path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly stdin?: string;
  readonly environment?: Readonly<Record<string, string>>;
}

export interface MemoryHost extends Host {
  /** All that was written so far. */
  readonly output: { stdout: string; stderr: string };
}

/** A host that touches nothing outside itself. Sleeping moves its clocks on and takes no time. */
export function createMemoryHost(options: MemoryHostOptions = {}): MemoryHost {
  const output = { stdout: "", stderr: "" };
  const input = options.stdin ? [new TextEncoder().encode(options.stdin)] : [];
  let slept = 0;
  return {
    output,
    write: (stream, text) => {
      output[stream] += text;
    },
    flush() {},
    readInput: () => input.pop() ?? null,
    isTerminal: () => false,
    files: memoryFiles(Object.entries(options.files ?? {})),
    environment: new Map(Object.entries(options.environment ?? {})),
    now: () => Date.now() + slept,
    monotonic: () => performance.now() + slept,
    sleep: (milliseconds) => {
      slept += milliseconds;
    },
    random: Math.random,
    secureRandom: () => crypto.getRandomValues(new Uint32Array(1))[0],
    isLowOnMemory: () => false,
  };
}
