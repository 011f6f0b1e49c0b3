import { CompileError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { reportOf } from "../../diagnostics/render/report.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { UsageError } from "../options.js";

export const checkCommand: Command = {
  name: "check",
  usage: "FILE...",
  summary: "Type each file as a program of its own, and run nothing",
  options: ["syntax-only", "format"],
  run(invocation) {
    invocation.firstOperand("FILE");
    const format = invocation.values("format").at(-1) ?? "text";
    if (format !== "text" && format !== "json") throw new UsageError(`--format is text or json, not '${format}'`);
    const diagnostics = invocation.operands.flatMap((name) => checkFile(invocation, name));
    if (format === "json")
      invocation.print(`${JSON.stringify(invocation.wanted(diagnostics).map(reportOf), null, 2)}\n`);
    else invocation.report(diagnostics);
    return invocation.isFailure(diagnostics) ? 1 : 0;
  },
};

function checkFile(invocation: Invocation, name: string): readonly Diagnostic[] {
  try {
    const source = invocation.source(name);
    if (!invocation.has("syntax-only")) return invocation.analyze(source).warnings;
    invocation.parse(source);
    return [];
  } catch (problem) {
    if (problem instanceof CompileError) return problem.diagnostics;
    throw problem;
  }
}
