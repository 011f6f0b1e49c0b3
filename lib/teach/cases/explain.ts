import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { placeOf } from "../../diagnostics/render/placement.js";
import { distinct } from "../../lists.js";
import type { Case } from "../../syntax/ast.js";
import { displayName } from "../../types/names.js";
import type { Page } from "../layout/page.js";
import { inSourceOrder, placeKey } from "../places.js";
import type { Survey } from "../survey.js";
import { excerpt, groupBy, instanceName, listed } from "../words.js";
import { describeBranches } from "./branches.js";
import { capturesOf, commaForm } from "./captures.js";
import { drawClassTrees } from "./class-tree.js";
import { casesIn, subjectsOf, type WrittenCase } from "./routes.js";
import { areAlike, type CaseTable, drawTable, subjectVariable, tableOf } from "./table.js";

const CRYSTAL = "in Crystal";
const PRECISE = "with -Dprecise_unions";

/** One program, typed by both rules. `survey` is Crystal's, unless only the other compiles. */
export interface Readings {
  readonly survey: Survey;
  readonly isPrecise: boolean;
  readonly other: Survey | Diagnostic;
}

/** Explains the given cases. Those that no call reaches are in `written` only. */
export function explainCases(
  page: Page,
  readings: Readings,
  written: readonly Case[],
  isWanted: (node: Case) => boolean,
): number {
  const { survey, other } = readings;
  const byPlace = (from: Survey): Map<string, WrittenCase> =>
    new Map(casesIn(from.instances).map((one) => [placeKey(one.node.span), one]));
  const typed = byPlace(survey);
  const otherwise = "instances" in other ? byPlace(other) : null;
  const untyped = written.filter(({ span }) => !typed.has(placeKey(span)));
  const nodes = [...[...typed.values()].map(({ node }) => node), ...untyped]
    .filter(isWanted)
    .sort((a, b) => inSourceOrder(a.span, b.span));
  nodes.forEach((node, at) => {
    page.gap();
    if (at > 0) page.line(page.style.dim("─".repeat(page.width)));
    page.say(`${placeOf(node.span)}: case ${node.subject ? excerpt(node.subject.span) : ""}`, "", page.style.strong);
    const one = typed.get(placeKey(node.span));
    if (one) explainCase(page, readings, one, otherwise?.get(placeKey(node.span)));
    else page.say("No call reaches this code, so it has no types.");
  });
  return nodes.length;
}

function explainCase(page: Page, readings: Readings, written: WrittenCase, otherwise: WrittenCase | undefined): void {
  const { types } = readings.survey.program;
  const captures = capturesOf(types, written);
  describeSubject(page, written);
  page.gap();
  describeBranches(page, types, written, captures);
  page.gap();
  if (written.node.subject) tabulate(page, readings, written, otherwise);
  for (const capture of captures) {
    drawClassTrees(page, types, capture);
    // With no stranger to keep out and no variable to narrow, commas would change nothing.
    if (capture.merges.length === 0 && !subjectVariable(written)) continue;
    page.gap();
    page.say(commaForm(capture).message, "Fix: ", page.style.good);
  }
}

function describeSubject(page: Page, written: WrittenCase): void {
  const { node, typings } = written;
  if (!node.subject) return page.say("There is no subject, so the conditions are tried as in `if` and `elsif`.");
  const byType = groupBy(typings, ({ remark }) => {
    const names = subjectsOf(remark).map((subject) => (subject ? displayName(subject.type) : "_"));
    return remark.subject ? names[0] : `{${names.join(", ")}}`;
  });
  const variable = subjectVariable(written);
  for (const [type, alike] of byType) {
    const where = byType.size > 1 ? ` in ${listed(distinct(alike.map(({ instance }) => instanceName(instance))))}` : "";
    page.say(`${variable ? `\`${variable}\`` : "The subject"} has the static type ${type}${where}.`);
  }
  if (
    node.subject.kind === "InstanceVar" ||
    node.subject.kind === "ClassVar" ||
    (node.subject.kind === "Call" && node.subject.name !== "new")
  ) {
    const canNarrow = typings.some(({ remark }) => remark.tests.some(({ before, inside }) => before !== inside));
    if (canNarrow) page.say(`Only a local variable is narrowed, as in \`case value = ${excerpt(node.subject.span)}\`.`);
  }
}

function tabulate(
  page: Page,
  { survey, isPrecise, other }: Readings,
  written: WrittenCase,
  otherwise: WrittenCase | undefined,
): void {
  const table = tableOf(survey.program.types, written);
  if (!table) return page.say("The subjects have too many combinations of types to list.");
  if (table.size === 0) return page.say("No value ever arrives here.");
  const variable = subjectVariable(written);
  const [title, otherTitle] = isPrecise ? [PRECISE, CRYSTAL] : [CRYSTAL, PRECISE];
  const second: CaseTable | null =
    "instances" in other ? (otherwise ? tableOf(other.program.types, otherwise) : new Map()) : null;
  const differs = second !== null && !areAlike(table, second);
  const columns = differs ? [[title, table], [otherTitle, second]] as const : [[title, table]] as const;
  page.say(
    variable
      ? `The branch that each type takes, and the static type of \`${variable}\` in it:`
      : "The branch that each type takes:",
  );
  page.gap();
  drawTable(page, `${variable ?? "subject"} holds`, columns);
  if (differs) return;
  page.gap();
  if ("instances" in other) page.say(`It is the same ${otherTitle}.`, "", page.style.dim);
  else page.say(`The program does not compile ${otherTitle}: ${other.message}`, "", page.style.dim);
}
