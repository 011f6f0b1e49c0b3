import { runInNewContext } from "node:vm";
import { load } from "./lazy-modules.js";

/** Node 20's. Other versions name and weigh their thresholds differently. */
const MEASURED_V8 = "11.3.";
const PATIENT = [
  "--no-sparkplug",
  "--interrupt-budget=3000000",
  "--regexp-tier-up-ticks=200",
  "--semi-space-growth-factor=8",
];
/** The defaults, exactly: V8 refuses a code cache that was written under any other flags. */
const USUAL = ["--sparkplug", "--interrupt-budget=67584", "--regexp-tier-up-ticks=1", "--semi-space-growth-factor=2"];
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

/** Has V8 compile only very hot code and collect less often meanwhile: short work is over before either pays. */
export function briefly<Result>(work: () => Result): Result {
  if (!process.versions.v8.startsWith(MEASURED_V8)) return work();
  setEngineFlags(PATIENT);
  try {
    return work();
  } finally {
    setEngineFlags(USUAL);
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
