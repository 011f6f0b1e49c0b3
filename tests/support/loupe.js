// Runs the command line, in this process or in one of its own.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { installedPrelude } from "../../dist/lib/cli/installation.js";
import { main } from "../../dist/lib/cli/main.js";
import { nodeFiles } from "../../dist/lib/cli/node-files.js";
import { createMemoryHost } from "../../dist/lib/hosts/memory-host.js";
import { Abort } from "../../dist/lib/pipeline/platform.js";

export const root = fileURLToPath(new URL("../..", import.meta.url)).replace(/\/$/, "");
export const prelude = installedPrelude(root);
export const entryPoint = `${root}/dist/loupe.cjs`;

/**
 * Gives `{status, stdout, stderr}`. The program sees `files` (contents by path) in memory, or with `cwd` the real ones.
 * A stack overflow is reported as it is, from the small stack of this thread.
 */
export function loupe(args, { cwd, growStack, hotAfter, withAnalysisFlags, ...options } = {}) {
  const memory = createMemoryHost(options);
  const host = cwd ? { ...memory, files: nodeFiles(cwd) } : memory;
  if (process.env.LOUPE_DEBUG) host.environment.set("LOUPE_DEBUG", "1");
  return { status: main({ root, prelude, host, growStack, hotAfter, withAnalysisFlags }, args), ...memory.output };
}

/** Runs `code` as main.cr. */
export function runCode(code, args = [], options = {}) {
  return loupe([...args, "main.cr"], { ...options, files: { "main.cr": code, ...options.files } });
}

export function spawnLoupe(args, { cwd, stdin = "", environment = {}, nodeOptions = [] } = {}) {
  const env = { ...process.env, NODE_OPTIONS: "", ...environment };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeOptions, entryPoint, ...args], {
    cwd,
    env,
    input: stdin,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** Like `loupe` on real files, but a program that needs the large stack gets it, in a process of its own. */
export function loupeOnDisk(args, options) {
  try {
    return loupe(args, {
      ...options,
      growStack() {
        throw new Abort();
      },
    });
  } catch (problem) {
    if (!(problem instanceof Abort)) throw problem;
    return spawnLoupe(args, options);
  }
}
