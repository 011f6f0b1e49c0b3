import type { Program, TopLevelExpansion } from "../declare/program.js";
import type { Instance } from "../infer/instance.js";
import { forEachNode, reachableInstances } from "../infer/walk.js";
import { type Source, writtenSpan } from "../syntax/source.js";

/** The macro expansions that began in `source`: those among its declarations, then those in the code that `main` reaches. */
export function expansionsIn(source: Source, program: Program, main: Instance): TopLevelExpansion[] {
  const found = [...program.expansions];
  for (const { typing: { body } } of reachableInstances(main)) {
    if (!body) continue;
    forEachNode(body, (node) => {
      if (node.kind !== "Remark" || node.about.kind !== "expansion") return;
      found.push({ call: node.span, text: node.about.expanded.span.source.text, type: node.about.macroType });
    });
  }
  return found.filter(({ call }) => writtenSpan(call).source === source);
}
