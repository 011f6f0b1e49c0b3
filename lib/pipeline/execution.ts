import type { Instance } from "../infer/instance.js";
import type { Outcome } from "../run/outcome.js";
import { Runtime } from "../run/runtime.js";
import type { Tagged, Value } from "../run/values.js";
import type { Source } from "../syntax/source.js";
import type { NominalType } from "../types/type.js";
import type { Analysis, Compilation } from "./compilation.js";
import { startOf } from "./sources.js";

/** The running side of a compilation. */
export class Execution {
  readonly runtime: Runtime;
  private generation: number;

  /** `source` names the program, and stands in where a fault has no better place. A session's world is open. */
  constructor(
    private readonly compilation: Compilation,
    private readonly source: Source,
    programArguments: readonly string[],
    isOpenWorld: boolean,
  ) {
    const { program, inference, platform } = compilation;
    this.generation = inference.generation;
    this.runtime = new Runtime({
      types: program.types,
      host: platform.host,
      programName: source.name,
      programArguments,
      findClass: (fullName) => this.findClass(fullName),
      fieldsOf: (type) => program.instanceVariables(type),
      messageMethod: (receiver) => inference.inferMethod(receiver, "message"),
      refresh: (instance) => inference.refresh(instance),
      isOpenWorld,
      privateCopies: true,
      hotAfter: platform.hotAfter,
      tuneEngine: platform.tuneEngine,
      isInterrupted: platform.isInterrupted,
    });
  }

  run(instance: Instance, args: readonly Value[] = []): Outcome {
    const { inference, platform } = this.compilation;
    if (this.generation !== inference.generation) this.runtime.forgetCompiledCode();
    this.generation = inference.generation;
    const outcome = this.compilation.guarded(instance.span.source, () => this.runtime.run(instance, args));
    if (outcome.kind === "stackOverflow") platform.growStack?.();
    return outcome;
  }

  /** Runs the `at_exit` handlers, which may change the exit status. */
  finish(status: number, exception: Tagged | null): number {
    const {
      inference,
      program: { types },
      platform,
    } = this.compilation;
    if (!inference.hasReached("at_exit")) return status;
    const argTypes = [
      types.builtins.int32,
      types.union([types.virtualOf(types.builtins.exception), types.builtins.nil]),
    ];
    const handlers = this.compilation.guarded(this.source, () => inference.inferCall("__finish", argTypes));
    const outcome = this.run(handlers, [status, exception]);
    if (outcome.kind === "value") return outcome.value as number;
    // A handler that exits leaves the remaining ones still to run.
    if (outcome.kind === "exit") return this.finish(outcome.status, exception);
    if ("report" in outcome) platform.host.write("stderr", outcome.report);
    return 1;
  }

  private findClass(fullName: string): NominalType | null {
    const { program, topLevel } = this.compilation;
    const found = program.findPath(
      { kind: "Path", names: fullName.split("::"), global: true, span: startOf(this.source) },
      topLevel,
    );
    return found?.kind === "nominal" ? found : null;
  }
}

/** Runs a script to its end, reports an unhandled exception on stderr, and gives the exit status. */
export function execute({ compilation, source, main }: Analysis, programArguments: readonly string[]): number {
  const execution = new Execution(compilation, source, programArguments, false);
  const outcome = execution.run(main);
  if (outcome.kind === "value") return execution.finish(0, null);
  if (outcome.kind === "exit") return execution.finish(outcome.status, null);
  const status = outcome.kind === "exception" ? execution.finish(1, outcome.exception) : 1;
  if ("report" in outcome) compilation.platform.host.write("stderr", outcome.report);
  return status;
}
