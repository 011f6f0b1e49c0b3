import { createRequire } from "node:module";

interface LazyModules {
  "node:repl": typeof import("node:repl");
  "node:tty": typeof import("node:tty");
  "node:v8": typeof import("node:v8");
  "node:worker_threads": typeof import("node:worker_threads");
  picocolors: typeof import("picocolors");
}

/** For modules that cost milliseconds to load and that a plain run does not need. */
export function load<Name extends keyof LazyModules>(name: Name): LazyModules[Name] {
  return createRequire(import.meta.url)(name) as LazyModules[Name];
}
