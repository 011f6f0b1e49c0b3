import type { Program, TopLevelExpansion } from "../../declare/program.js";
import { CompileError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { placeOf } from "../../diagnostics/render/placement.js";
import { escapeControls } from "../../diagnostics/render/text.js";
import { distinct } from "../../lists.js";
import { Compilation, parseScript } from "../../pipeline/compilation.js";
import { expansionsIn } from "../../pipeline/expansions.js";
import { highlighted } from "../../repl/highlighting.js";
import { reindented } from "../../repl/indentation.js";
import { type Source, writtenSpan } from "../../syntax/source.js";
import { coversLine, inSourceOrder } from "../../teach/places.js";
import { excerpt } from "../../teach/words.js";
import { displayName } from "../../types/names.js";
import type { Command } from "../command.js";
import { locationOf } from "./explain-source.js";

export const expandCommand: Command = {
  name: "expand",
  usage: "FILE[:LINE]",
  summary: "Show what the macros expand to, and what @type was",
  details: "Macro code in a method is shown for each instance. After an error, the\n"
    + "expansions outside methods are still shown.",
  run(invocation) {
    const { source, line } = locationOf(invocation);
    const compilation = new Compilation(invocation.system, invocation.flags);
    const { expansions, errors } = expandAll(compilation, source);
    const wanted = expansions
      .filter(({ call }) => line === null || coversLine(call, line))
      .sort((a, b) => inSourceOrder(a.call, b.call));
    const blocks = distinct(wanted.map((expansion) => escapeControls(describe(compilation.program, expansion))));
    const text = blocks.map((block) => `${highlighted(block, invocation.style("stdout"))}\n`).join("\n");
    const place = `${line === null ? "in" : `at line ${line} of`} ${escapeControls(source.name)}`;
    invocation.print(text === "" && errors.length === 0 ? `No macro is expanded ${place}.\n` : text);
    invocation.report(errors);
    return errors.length > 0 ? 1 : 0;
  },
};

function describe(program: Program, expansion: TopLevelExpansion): string {
  const { call, text, type, called } = expansion;
  const isHook = !called && program.expansions.includes(expansion) && !excerpt(call).startsWith("{");
  const cause = `${call.source.expansion ? "and in that, " : ""}${isHook ? "a hook, set off by " : ""}${excerpt(call)}`;
  const owner = type === program.types.main.type ? "the top level" : displayName(type);
  return `# ${placeOf(call)}: ${cause}\n# @type is ${owner}\n${reindented(text) || "# It expands to nothing."}`;
}

/** An expansion is most wanted when it does not compile, so an error keeps those that came before it. */
function expandAll(
  compilation: Compilation,
  source: Source,
): { expansions: TopLevelExpansion[]; errors: readonly Diagnostic[] } {
  const { platform, program, inference, flags } = compilation;
  try {
    const root = parseScript(platform, source, flags);
    const main = compilation.guarded(source, () => inference.inferMain(program.declare(root, []), root.span));
    return { expansions: expansionsIn(source, program, main), errors: [] };
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
    return {
      expansions: program.expansions.filter(({ call }) => writtenSpan(call).source === source),
      errors: problem.diagnostics,
    };
  }
}
