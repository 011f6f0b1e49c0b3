import { catalogue } from "../../diagnostics/catalogue.js";
import { wrap } from "../../diagnostics/render/text.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Command } from "../command.js";
import { UsageError } from "../options.js";

const PAGE_WIDTH = 80;

export const explainCommand: Command = {
  name: "explain",
  usage: "CODE",
  summary: "Describe a diagnostic code",
  run(invocation) {
    const code = invocation.firstOperand("CODE");
    const entry = catalogue.get(code);
    if (!entry) throw new UsageError(`unknown diagnostic code '${code}'${didYouMean(code, catalogue.keys())}`);
    const text = wrap(`${entry.summary}\n\n${entry.explanation}`, PAGE_WIDTH).join("\n");
    invocation.print(`${invocation.style("stdout").strong(code)}\n${text}\n`);
    return 0;
  },
};
