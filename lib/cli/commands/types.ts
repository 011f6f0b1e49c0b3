import { highlighted } from "../../repl/highlighting.js";
import { Page } from "../../teach/layout/page.js";
import { drawListing, notedLines } from "../../teach/margins/listing.js";
import { surveyOf } from "../../teach/survey.js";
import type { Command } from "../command.js";

export const typesCommand: Command = {
  name: "types",
  usage: "FILE",
  summary: "Show the source with its inferred types in the margin",
  details: "A method is shown once for each combination of types that it is called with.",
  run(invocation) {
    const { compilation, main, source, root } = invocation.analyze(invocation.source(invocation.firstOperand("FILE")));
    const page = new Page(invocation.style("stdout"));
    drawListing(page, source, notedLines(surveyOf(compilation, [main]), source, root), (line) =>
      highlighted(line, page.style),
    );
    invocation.print(page.text);
    return 0;
  },
};
