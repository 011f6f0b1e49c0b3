import { CompileError } from "../diagnostics/diagnostic.js";
import { InternalFault, isStackOverflow } from "../diagnostics/fault.js";
import type { Instance } from "../infer/instance.js";
import type { Variable } from "../infer/typed-tree.js";
import { plainName } from "../types/names.js";
import type { NominalType, Type } from "../types/type.js";
import { packArguments } from "./build/unit.js";
import { parameterTypesOf } from "./lowering/signatures.js";
import { Machine } from "./machine.js";
import type { RuntimeOptions } from "./options.js";
import type { Outcome, TypedValue } from "./outcome.js";
import { Halt, Raised } from "./signals.js";
import type { Fields, Value } from "./values.js";

const TOO_LARGE = /Invalid (typed )?(string|array) length|allocation failed|maximum size exceeded|BigInt size|too big/i;

/** Runs typed code. One Runtime serves a whole program or REPL session. */
export class Runtime {
  private readonly machine: Machine;

  constructor(private readonly options: RuntimeOptions) {
    this.machine = new Machine(options);
  }

  /** `args` begins with `self` if the instance has one, and is held as places of the instance's types. */
  run(instance: Instance, args: readonly Value[] = []): Outcome {
    try {
      const value = this.call(instance, args);
      return { kind: "value", value, tag: this.machine.tagOf(value, instance.type) };
    } catch (thrown) {
      return this.outcomeOf(thrown);
    }
  }

  /** A persistent variable's value, which is tagged. */
  variable(variable: Variable): TypedValue {
    const { value } = this.machine.persistentCell(variable);
    return { value, tag: this.machine.tagOf(value, this.machine.anything) };
  }

  setVariable(variable: Variable, value: Value, type: Type): void {
    this.machine.persistentCell(variable).value = this.convert(value, type, this.machine.anything);
  }

  convert(value: Value, from: Type, to: Type): Value {
    return this.machine.conversions.convert(value, from, to);
  }

  /** To be called when inference has replaced typings. Values, constants and live procs stay. */
  forgetCompiledCode(): void {
    this.machine.forgetCompiledCode();
  }

  private call(instance: Instance, args: readonly Value[]): Value {
    const { machine } = this;
    const wanted = parameterTypesOf(instance);
    // Counting from the end drops a receiver that the instance does not take.
    const given = [instance.selfType, ...instance.argTypes];
    const converted = wanted.map((type, index) =>
      this.convert(args.at(index - wanted.length) as Value, given.at(index - wanted.length) as Type, type),
    );
    machine.trail.reset();
    machine.structs.willRun(instance);
    return machine.unitOf(instance).call(...packArguments(converted, (rest) => rest as unknown as Value)) as Value;
  }

  private outcomeOf(thrown: unknown): Outcome {
    if (thrown instanceof Raised) {
      return { kind: "exception", exception: thrown.exception, report: this.reportOf(thrown.exception) };
    }
    const { trail } = this.machine;
    const backtrace = trail.capture();
    const reason = thrown instanceof Halt ? thrown.reason : reasonOf(thrown);
    if (!reason) {
      const isDefect = thrown instanceof Error && thrown.constructor.name === thrown.name && thrown.name !== "Error";
      throw isDefect && !(thrown instanceof CompileError)
        ? new InternalFault(thrown, trail.userPlaces(backtrace)[0]?.span ?? null)
        : thrown;
    }
    if (reason.kind === "exit" || reason.kind === "interrupted") return reason;
    const message = reason.kind === "fault" ? reason.message : "Stack overflow (e.g., infinite or very deep recursion)";
    return { kind: reason.kind, report: `${message}\n${trail.report(backtrace)}` };
  }

  private reportOf(unhandled: Fields): string {
    const { layouts, backtraces, trail } = this.machine;
    const chain = new Set<Fields>();
    const cause = layouts.keyOf("@cause");
    for (let one = unhandled; one && !chain.has(one); one = one[cause] as Fields) chain.add(one);
    const parts = [...chain].map((exception) => {
      const backtrace = backtraces.get(exception);
      return `${this.messageOf(exception)} (${plainName(exception.tag)})\n${backtrace ? trail.report(backtrace) : ""}`;
    });
    return `Unhandled exception: ${parts.join("Caused by: ")}`;
  }

  private messageOf(exception: Fields): string {
    let message = exception[this.machine.layouts.keyOf("@message")];
    try {
      const method = this.options.messageMethod?.(exception.tag as NominalType);
      if (method) message = this.call(method, [exception]);
    } catch {
      // An overriding `message` that fails must not hide the exception that it was to describe.
    }
    return typeof message === "string" ? message : "";
  }
}

function reasonOf(thrown: unknown): Halt["reason"] | null {
  if (isStackOverflow(thrown)) return { kind: "stackOverflow" };
  if (!(thrown instanceof RangeError && TOO_LARGE.test(thrown.message))) return null;
  return {
    kind: "fault",
    message: "Out of memory: a string, a collection or a number grew past the largest size that Loupe can hold",
  };
}
