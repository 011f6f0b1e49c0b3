import { runInNewContext } from "node:vm";
import { load } from "./lazy-modules.js";

/** Node 20's. Other versions name and weigh their thresholds differently. */
const MEASURED_V8 = "11.3.";

export type Duration = "short" | "long";

/** A flag while the work lasts, and its default, exactly: V8 refuses a code cache that was written under any other. */
type Setting = readonly [meanwhile: string, usual: string];

const QUICK_GROWTH: Setting = ["--semi-space-growth-factor=16", "--semi-space-growth-factor=2"];
const SETTINGS: Readonly<Record<Duration, readonly Setting[]>> = {
  // It is over before compiling to machine code pays.
  short: [
    QUICK_GROWTH,
    ["--no-sparkplug", "--sparkplug"],
    ["--interrupt-budget=3000000", "--interrupt-budget=67584"],
    ["--regexp-tier-up-ticks=200", "--regexp-tier-up-ticks=1"],
  ],
  // Hundreds of functions get hot at once, and would wait for an optimiser that is busy inlining.
  long: [
    QUICK_GROWTH,
    ["--interrupt-budget=150000", "--interrupt-budget=67584"],
    ["--interrupt-budget-factor-for-feedback-allocation=2", "--interrupt-budget-factor-for-feedback-allocation=8"],
    ["--max-inlined-bytecode-size-cumulative=100", "--max-inlined-bytecode-size-cumulative=920"],
    ["--no-turbo-inline-array-builtins", "--turbo-inline-array-builtins"],
  ],
};
/** V8 gives up well before the heap is full, and an array that grows needs room for its copy. */
const FULL_HEAP_SHARE = 0.75;
/** The part of the reported limit that is for new objects only. */
const YOUNG_BYTES = 48 << 20;
/** Collecting again and again for less than this would take longer than the program. */
const WORTHWHILE_SHARE = 0.05;

export function setEngineFlags(flags: readonly string[]): void {
  const { setFlagsFromString } = load("node:v8");
  for (const flag of flags) setFlagsFromString(flag);
}

/** Parses or types a program under the flags that suit that, which are not those that suit running it. */
export function tunedFor<Result>(duration: Duration, work: () => Result): Result {
  if (!process.versions.v8.startsWith(MEASURED_V8)) return work();
  setEngineFlags(SETTINGS[duration].map((setting) => setting[0]));
  try {
    return work();
  } finally {
    setEngineFlags(SETTINGS[duration].map((setting) => setting[1]));
  }
}

/** Garbage does not count: a REPL goes on after an entry that ran out of memory, and has left much of it. */
export function isHeapFull(): boolean {
  if (usedShare() < FULL_HEAP_SHARE) return false;
  setEngineFlags(["--expose-gc"]);
  runInNewContext("gc()");
  return usedShare() > FULL_HEAP_SHARE - WORTHWHILE_SHARE;
}

function usedShare(): number {
  const heap = load("node:v8").getHeapStatistics();
  return heap.used_heap_size / (heap.heap_size_limit - YOUNG_BYTES);
}
