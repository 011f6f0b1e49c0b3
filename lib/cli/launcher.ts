// Loads the bundled command line through V8's code cache, which saves parsing and compiling it at every start.
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

type CommandLine = typeof import("./bundle.js");

export function loadCommandLine(root: string, mayWriteCache: boolean): CommandLine {
  const filename = `${root}/dist/command-line.js`;
  const cachePath = `${root}/dist/command-line.cache`;
  const cachedData = attempt(() => readFileSync(cachePath));
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const commandLine = (script.runInThisContext() as (load: NodeJS.Require) => CommandLine)(require);
  // A cache fits one version of V8 under one set of flags, so it is made anew for plain starts of another Node.
  const isPlainStart = process.execArgv.length === 0 && !process.env.NODE_OPTIONS;
  if (mayWriteCache && isPlainStart && (!cachedData || script.cachedDataRejected)) {
    const draft = `${cachePath}.${process.pid}`;
    attempt(() => {
      accessSync(`${root}/dist`, constants.W_OK);
      commandLine.warmUp(root);
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, cachePath);
    });
    attempt(() => rmSync(draft, { force: true }));
  }
  return commandLine;
}

/** Loupe is only slower without its cache. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
