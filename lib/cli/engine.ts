import { runInNewContext } from "node:vm";
import { load } from "./lazy-modules.js";

/** Node 20's. Other versions name and weigh their thresholds differently. */
const MEASURED_V8 = "11.3.";

/**
 * Each flag with its default, exactly: V8 refuses a code cache that was written under any other. In a long analysis
 * hundreds of functions get hot at once, and would wait for an optimiser that is busy inlining.
 */
const ANALYSIS_FLAGS: readonly (readonly [meanwhile: string, usual: string])[] = [
  ["--semi-space-growth-factor=16", "--semi-space-growth-factor=2"],
  ["--interrupt-budget=150000", "--interrupt-budget=67584"],
  ["--interrupt-budget-factor-for-feedback-allocation=2", "--interrupt-budget-factor-for-feedback-allocation=8"],
  ["--max-inlined-bytecode-size-cumulative=100", "--max-inlined-bytecode-size-cumulative=920"],
  ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"],
  ["--no-turbo-inline-array-builtins", "--turbo-inline-array-builtins"],
];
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

/** For flags that only change speed. */
export function tuneEngine(flags: readonly string[]): void {
  if (process.versions.v8.startsWith(MEASURED_V8)) setEngineFlags(flags);
}

/** Parses or types a large program under the flags that suit that, which are not those that suit running it. */
export function withAnalysisFlags<Result>(work: () => Result): Result {
  tuneEngine(ANALYSIS_FLAGS.map(([meanwhile]) => meanwhile));
  try {
    return work();
  } finally {
    tuneEngine(ANALYSIS_FLAGS.map(([, usual]) => usual));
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
