import type { CaseTest, TypedNode } from "../../infer/typed-tree.js";
import { forEachNode } from "../../infer/walk.js";
import { distinct } from "../../lists.js";
import { type Span, textOf } from "../../syntax/source.js";
import { displayName } from "../../types/names.js";
import type { TypeTable } from "../../types/table.js";
import type { Page } from "../layout/page.js";
import { placeKey } from "../places.js";
import { coreOf } from "../survey.js";
import { listed, listedTypes } from "../words.js";
import { type Capture, describeMerges } from "./captures.js";
import { routesOf, type WrittenCase } from "./routes.js";
import { subjectVariable } from "./table.js";
import { truthOf } from "./truth.js";

/** Lists each `when` with the test that it turns into, and says which are never taken. */
export function describeBranches(
  page: Page,
  types: TypeTable,
  written: WrittenCase,
  captures: readonly Capture[],
): void {
  const { style } = page;
  const { node, typings } = written;
  const subject = node.subject ? subjectVariable(written) ?? "subject" : null;
  const digits = String(node.whens.length).length;
  const indent = " ".repeat(digits + 6);
  const routes = typings.map(({ remark }) => routesOf(types, remark));
  const isKnown = routes.every((some) => some !== null) && routes.some((some) => some.length > 0);
  const testsOf = (at: number): CaseTest[][] =>
    typings.map(({ remark }) => remark.tests.filter(({ when }) => when === remark.node.whens[at]));

  const whyNever = (at: number): string | null => {
    const tests = testsOf(at);
    const suited = routes.flatMap((some, typing) => (some ?? []).flatMap(({ held, passes }) => {
      const { whens } = typings[typing].remark.node;
      const isSuited = tests[typing].some(({ test }) => truthOf(types, test, held) !== false);
      return isSuited ? [passes.map(({ when }) => whens.indexOf(when))] : [];
    }));
    if (!isKnown || suited.some((branches) => branches.includes(at))) return null;
    if (suited.length === 0) {
      return subject ? "the subject can hold nothing that matches" : "its condition is never true";
    }
    const earlier = distinct(suited.map((branches) => branches[branches.length - 1] + 1)).sort((a, b) => a - b);
    return `all that it matches has gone to branch${earlier.length > 1 ? "es" : ""} ${listed(earlier.map(String))}`;
  };

  node.whens.forEach((when, at) => {
    const conditions = when.conditions.map(({ span }) => textOf(span)).join(", ");
    page.say(
      `${when.exhaustive ? "in" : "when"} ${conditions}`,
      `  ${String(at + 1).padStart(digits)}  `,
      style.strong,
    );
    const readings = distinct(testsOf(at).map((tests) => tests.map((test) => readingOf(test, subject)).join(" || ")));
    if (subject) page.say(`means ${readings.join(", or ")}`, indent, style.accent);
    const own = captures.filter(({ test }) => placeKey(test.when.span) === placeKey(when.span));
    for (const capture of own) page.say(describeCapture(capture), indent);
    const reason = whyNever(at);
    if (reason) page.say(`Unreachable: ${reason}.`, indent, style.warning);
  });
  if (node.else && isKnown && !routes.some((some) => some?.some(({ reachesElse }) => reachesElse))) {
    page.say("else", " ".repeat(digits + 4), style.strong);
    page.say("Unreachable: the branches above take everything.", indent, style.warning);
  }
}

function readingOf({ test, condition }: CaseTest, subject: string | null): string {
  const text = textOf(condition.span);
  const core = coreOf(test);
  if (condition.kind === "TupleLiteral" && !isComparison(test, condition.span)) return "a test of each element";
  const needsParentheses = condition.kind === "RangeLiteral" || (condition.kind === "Call" && text.includes(" "));
  if (isComparison(test, condition.span)) return `${needsParentheses ? `(${text})` : text} === ${subject}`;
  if (text.startsWith(".")) return `${subject}${text}`;
  return core.kind === "IsA" ? `${subject}.is_a?(${displayName(core.target)})` : text;
}

function isComparison(test: TypedNode, condition: Span): boolean {
  let isFound = false;
  forEachNode(test, (node) => { isFound ||= node.kind === "Call" && node.name === "===" && node.span === condition; });
  return isFound;
}

function describeCapture({ pipe, merges, strangers }: Capture): string {
  const result = merges.length > 0 ? describeMerges(merges) : `it gives the union ${displayName(pipe.matched)}`;
  const extra = strangers.length > 0 ? `, so the branch also takes ${listedTypes(strangers)}` : "";
  return `\`|\` is a method call here: ${result}${extra}. A test with \`===\` narrows nothing.`;
}
