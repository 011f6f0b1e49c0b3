import { load } from "./lazy-modules.js";

/** Node 20's. Other versions name and weigh their thresholds differently. */
const MEASURED_V8 = "11.3.";
const PATIENT = ["--no-sparkplug", "--interrupt-budget=3000000"];
/** The defaults, exactly: V8 refuses a code cache that was written under any other flags. */
const USUAL = ["--sparkplug", "--interrupt-budget=67584"];

export function setEngineFlags(flags: readonly string[]): void {
  const { setFlagsFromString } = load("node:v8");
  for (const flag of flags) setFlagsFromString(flag);
}

/** Has V8 compile only very hot code meanwhile: short work is over before machine code repays its making. */
export function briefly<Result>(work: () => Result): Result {
  if (!process.versions.v8.startsWith(MEASURED_V8)) return work();
  setEngineFlags(PATIENT);
  try {
    return work();
  } finally {
    setEngineFlags(USUAL);
  }
}
