import { catalogue } from "../../diagnostics/catalogue.js";
import { wrap } from "../../diagnostics/render/text.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Command } from "../command.js";
import { UsageError } from "../options.js";
import { explainSource } from "./explain-source.js";

const PAGE_WIDTH = 80;

export const explainCommand: Command = {
  name: "explain",
  usage: "FILE[:LINE[:COL]]",
  summary: "Explain each `case`, one expression, or a diagnostic CODE",
  details:
    "With FILE or FILE:LINE, it shows which branch of a `case` each type takes.\n" +
    "With FILE:LINE:COL, it shows where that expression's type comes from.\n" +
    "With a code such as when-union-widens, it describes the code.",
  run(invocation) {
    const code = invocation.firstOperand("FILE or CODE");
    const entry = catalogue().get(code);
    if (!entry && (!/^[a-z][a-z-]*$/.test(code) || invocation.host.files.info(code, true)))
      return explainSource(invocation);
    if (!entry) throw new UsageError(`unknown diagnostic code '${code}'${didYouMean(code, catalogue().keys())}`);
    const text = wrap(`${entry.summary}\n\n${entry.explanation}`, PAGE_WIDTH).join("\n");
    invocation.print(`${invocation.style("stdout").strong(code)}\n${text}\n`);
    return 0;
  },
};
