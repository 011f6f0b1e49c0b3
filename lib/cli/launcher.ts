// Loads the bundled command line through V8's code cache, which saves parsing and compiling it at every start.
import { accessSync, closeSync, constants, openSync, readSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";
import type { Bundle } from "./bundles/bundle.js";

/** Several times the size of the bundle or its cache. Pages that are never reached cost nothing. */
const LARGEST_FILE = 8 << 20;

/** Loads the smaller bundle where that can carry out `args`. */
export function loadBundle(root: string, args: readonly string[], mayWriteCache: boolean): Bundle {
  const first = args[0] ?? "";
  const isScript = ["run", "eval", "check"].includes(first) || (first.endsWith(".cr") && !first.startsWith("-"));
  const stem = `${root}/dist/${isScript ? "scripts" : "command-line"}`;
  const filename = `${stem}.js`;
  const cachePath = `${stem}.cache`;
  const read = fileReader();
  const source = read(filename).toString("latin1");
  const cachedData = attempt(() => read(cachePath));
  const script = new Script(source, { filename, cachedData });
  const bundle = (script.runInThisContext() as (load: NodeJS.Require) => Bundle)(require);
  // A cache fits one version of V8 under one set of flags, so it is made anew for plain starts of another Node.
  const isPlainStart = process.execArgv.length === 0 && !process.env.NODE_OPTIONS;
  if (mayWriteCache && isPlainStart && (!cachedData || script.cachedDataRejected)) {
    const draft = `${cachePath}.${process.pid}`;
    attempt(() => {
      accessSync(`${root}/dist`, constants.W_OK);
      bundle.warmUp(root);
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, cachePath);
    });
    attempt(() => rmSync(draft, { force: true }));
  }
  return bundle;
}

/** Each file overwrites the last, since fresh memory costs more than reading into it does. */
function fileReader(): (path: string) => Buffer {
  const buffer = Buffer.allocUnsafeSlow(LARGEST_FILE);
  return (path) => {
    const descriptor = openSync(path, "r");
    let size = 0;
    for (let count = -1; count !== 0; size += count) {
      count = readSync(descriptor, buffer, size, LARGEST_FILE - size, size);
    }
    closeSync(descriptor);
    return buffer.subarray(0, size);
  };
}

/** Loupe is only slower without its cache. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
