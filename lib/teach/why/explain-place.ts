import { placeOf } from "../../diagnostics/render/placement.js";
import type { Instance } from "../../infer/instance.js";
import type { TypedNode } from "../../infer/typed-tree.js";
import type { Span } from "../../syntax/source.js";
import { displayName } from "../../types/names.js";
import type { Page } from "../layout/page.js";
import { contains, inSourceOrder } from "../places.js";
import { Upstream } from "../provenance/upstream.js";
import { forEachWritten, type Survey } from "../survey.js";
import { excerpt, instanceName } from "../words.js";
import { explainValue } from "./explain-value.js";

const MOST_INSTANCES = 6;

/** Explains the innermost expression at `place`, once for each instance. False when no typed code is there. */
export function explainPlace(page: Page, survey: Survey, place: Span): boolean {
  const found = innermostAt(survey, place);
  if (found.length === 0) return false;
  for (const { node, instance } of found.slice(0, MOST_INSTANCES)) {
    const where = instance.kind === "method" ? `, in ${instanceName(instance)}` : "";
    page.gap();
    page.say(`${placeOf(node.span)}: ${excerpt(node.span)} : ${displayName(node.type)}${where}`, "", page.style.strong);
    explainValue(page, survey, new Upstream(survey.program), node, instance);
  }
  page.gap();
  if (found.length > MOST_INSTANCES) {
    page.say(`It is typed ${found.length - MOST_INSTANCES} more times; \`loupe types\` shows every instance.`);
  }
  return true;
}

function innermostAt({ instances }: Survey, place: Span): { node: TypedNode; instance: Instance }[] {
  const around: { node: TypedNode; instance: Instance }[] = [];
  for (const instance of instances) {
    forEachWritten(instance, (node) => {
      // These stand for a whole body or for pruned code, and not for anything at the place itself.
      if (
        node.kind === "Unreachable" ||
        (node.kind === "Sequence" && place.source.text.slice(node.span.start, node.span.end).includes("\n"))
      ) {
        return;
      }
      if (
        node.kind === "InitializeGlobal" ||
        (node.kind === "Literal" && node.value === null && excerpt(node.span) !== "nil")
      ) {
        return;
      }
      if (contains(node.span, place)) around.push({ node, instance });
      // A parameter is no node, so its reads stand in for it.
      if (node.kind !== "ReadVariable" || node.binding.kind !== "parameter" || node.variable.name === "self") return;
      if (contains(node.binding.span, place)) around.push({ node: { ...node, span: node.binding.span }, instance });
    });
  }
  const lengthOf = ({ span }: TypedNode): number => span.end - span.start;
  const shortest = around.reduce((least, { node }) => Math.min(least, lengthOf(node)), Infinity);
  const innermost = around.filter(({ node }) => lengthOf(node) === shortest);
  // Shorthand is typed as several nodes in one place, of which the first is the whole. A `when A, B` is typed twice.
  const isRepeat = ({ node, instance }: (typeof around)[number], at: number): boolean =>
    innermost
      .slice(0, at)
      .some(
        (other) =>
          other.instance === instance &&
          (other.node.type === node.type ||
            other.node.kind !== node.kind ||
            node.kind === "If" ||
            node.kind === "Sequence"),
      );
  return innermost.filter((one, at) => !isRepeat(one, at)).sort((a, b) => inSourceOrder(a.node.span, b.node.span));
}
