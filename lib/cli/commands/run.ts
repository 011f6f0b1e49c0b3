import { execute } from "../../pipeline/execution.js";
import { sourceOfText } from "../../pipeline/sources.js";
import type { Source } from "../../syntax/source.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";

export const runCommand: Command = {
  name: "run",
  usage: "FILE [--] [ARGS]",
  summary: "Type and run a script; - reads it from stdin",
  passesArguments: true,
  run: (invocation) =>
    runScript(invocation, invocation.source(invocation.firstOperand("FILE")), invocation.operands.slice(1)),
};

export const evalCommand: Command = {
  name: "eval",
  usage: "CODE [--] [ARGS]",
  summary: "Run CODE, or stdin when there is none",
  passesArguments: true,
  run(invocation) {
    const [code = "-", ...args] = invocation.operands;
    return runScript(invocation, code === "-" ? invocation.source(code) : sourceOfText("eval", code), args);
  },
};

export function runScript(invocation: Invocation, source: Source, args: readonly string[]): number {
  const analysis = invocation.analyze(source);
  invocation.report(analysis.warnings);
  return invocation.isFailure(analysis.warnings) ? 1 : execute(analysis, args);
}
