import { CompileError } from "../../diagnostics/diagnostic.js";
import type { Host } from "../../host.js";
import { analyze } from "../../pipeline/compilation.js";
import { execute } from "../../pipeline/execution.js";
import type { Source } from "../../syntax/source.js";
import { drawComparison, type Trial } from "../../teach/comparison.js";
import { Page } from "../../teach/layout/page.js";
import { notedLines } from "../../teach/margins/listing.js";
import { surveyOf } from "../../teach/survey.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { UsageError } from "../options.js";

const LONGEST_OUTPUT = 1 << 24;

export const compareCommand: Command = {
  name: "compare",
  usage: "FILE -D FLAG",
  summary: "Show the output, errors and types that a flag changes",
  details: "The program runs twice, without the flags and with them, so its effects happen\n"
    + "twice. Both runs read the same input. Arguments for it go after --.",
  run(invocation) {
    const source = invocation.source(invocation.firstOperand("FILE"));
    const { flags } = invocation;
    if (flags.length === 0) {
      throw new UsageError("compare needs a flag to switch, as in -Dprecise_unions; `loupe flags` lists them");
    }
    const names = flags.map((flag) => `-D${flag}`).join(" ");
    const input: (Uint8Array | null)[] = [];
    const page = new Page(invocation.style("stdout"));
    drawComparison(page, [
      { title: `without ${names}`, ...tryOut(invocation, source, [], input) },
      { title: `with ${names}`, ...tryOut(invocation, source, flags, input) },
    ]);
    invocation.print(page.text);
    return 0;
  },
};

/** `input` keeps what the first run read, for the second. */
function tryOut(
  invocation: Invocation,
  source: Source,
  flags: readonly string[],
  input: (Uint8Array | null)[],
): Omit<Trial, "title"> {
  let output = "";
  let reads = 0;
  const host: Host = {
    ...invocation.host,
    write(_, text) {
      if (output.length < LONGEST_OUTPUT) output += text;
    },
    isTerminal: () => false,
    readInput() {
      if (reads === input.length) input.push(invocation.host.readInput()?.slice() ?? null);
      return input[reads++];
    },
  };
  const directory = host.files.currentDirectory();
  try {
    const analysis = analyze({ ...invocation.system, host }, source, flags);
    const lines = notedLines(surveyOf(analysis.compilation, [analysis.main]), source, analysis.root);
    const status = execute(analysis, invocation.operands.slice(1));
    return { diagnostics: invocation.wanted(analysis.warnings), run: { output, status, lines } };
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
    return { diagnostics: problem.diagnostics, run: null };
  } finally {
    host.files.changeDirectory(directory);
  }
}
