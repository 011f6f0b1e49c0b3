// The program's name, arguments, environment and exit.
import { lazy } from "../../../../lazy.js";
import type { PrimitiveTable } from "../../../primitive.js";
import { asNil } from "../adapters.js";

export const processPrimitives = lazy((): PrimitiveTable => ({
  "process.name": ({ services }) => () => services.programName,
  "process.arguments": ({ services, result }) => () => services.array(result, [...services.programArguments]),
  "process.exit": ({ services }) => (status: number) => services.exit(status),
  "env.get": ({ services }) => (name: string) => services.host.environment.get(name) ?? null,
  "env.set": ({ services }) => (name: string, value: string) => asNil(void services.host.environment.set(name, value)),
  "env.delete": ({ services }) => (name: string) => services.host.environment.delete(name),
  "env.keys": ({ services, result }) => () => services.array(result, [...services.host.environment.keys()]),
}));
