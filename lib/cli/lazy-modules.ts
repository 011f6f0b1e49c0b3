import { createRequire } from "node:module";

interface LazyModules {
  "node:repl": typeof import("node:repl");
  "node:tty": typeof import("node:tty");
  "node:v8": typeof import("node:v8");
  "node:worker_threads": typeof import("node:worker_threads");
  "picocolors": typeof import("picocolors");
}

/** For modules that cost milliseconds to load and that a plain run does not need. A package is looked for from `root`. */
export function load<Name extends keyof LazyModules>(name: Name, root = process.execPath): LazyModules[Name] {
  return createRequire(`${root}/package.json`)(name) as LazyModules[Name];
}
