import { createRequire } from "node:module";

interface BuiltinModules {
  "node:tty": typeof import("node:tty");
  "node:v8": typeof import("node:v8");
}

/** For modules that cost milliseconds to load and that synchronous code needs only now and then. */
export function loadBuiltin<Name extends keyof BuiltinModules>(name: Name): BuiltinModules[Name] {
  return createRequire(process.execPath)(name) as BuiltinModules[Name];
}
