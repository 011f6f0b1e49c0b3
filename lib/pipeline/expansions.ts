import type { Program, TopLevelExpansion } from "../declare/program.js";
import type { Instance } from "../infer/instance.js";
import { forEachNode, reachableInstances } from "../infer/walk.js";
import { print } from "../syntax/printer.js";
import { type Source, writtenSpan } from "../syntax/source.js";

/** The macro expansions that began in `source`: those among its declarations, then those in the code that `main` reaches. */
export function expansionsIn(source: Source, program: Program, main: Instance): TopLevelExpansion[] {
  const found = [...program.expansions];
  for (const {
    typing: { body },
  } of reachableInstances(main)) {
    if (!body) continue;
    forEachNode(body, function visit(node) {
      if (node.kind === "Literal" && node.remark) forEachNode(node.remark, visit);
      if (node.kind !== "Remark" || node.about.kind !== "expansion") return;
      const { expanded, macroType } = node.about;
      // A lone literal is pasted without being parsed, so it has no text of its own.
      const text = expanded.span.source === node.span.source ? print(expanded) : expanded.span.source.text;
      found.push({ call: node.span, text, type: macroType });
    });
  }
  return found.filter(({ call }) => writtenSpan(call).source === source);
}
