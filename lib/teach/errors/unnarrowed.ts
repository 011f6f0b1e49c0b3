import type { Program } from "../../declare/program.js";
import { type Details, unlessRefused } from "../../diagnostics/diagnostic.js";
import type { TypeMismatch } from "../../infer/mismatch.js";
import type { Node } from "../../syntax/ast.js";
import { parse } from "../../syntax/parser.js";
import { isUserCode, type Source, textOf } from "../../syntax/source.js";
import { displayName } from "../../types/names.js";
import { contains } from "../places.js";
import { coreOf } from "../survey.js";
import { nodesOfKind } from "../written-code.js";
import { culpritsOf } from "./unions.js";

/** The error is about the subject of a `case`, inside a `when A | B` that was meant to rule the culprit out. */
export function pipeAdvice({ types, flags }: Program, { evidence }: TypeMismatch): Details | null {
  const value = coreOf(evidence.value);
  if (value.kind !== "ReadVariable" || !isUserCode(value.span) || flags.has("precise_unions")) return null;
  const { name } = value.variable;
  const culprits = culpritsOf(types, evidence).map(displayName);
  // The `case` is still being typed, so there is no record of it yet.
  const root = reparsed(value.span.source, flags);
  for (const { subject, whens } of root ? nodesOfKind(root, "Case").reverse() : []) {
    const when = whens.find(({ body }) => contains(body.span, value.span));
    if (!when || !subject || textOf(subject.kind === "Assign" ? subject.target.span : subject.span) !== name) continue;
    const condition = when.conditions.find((one) => (pipedNames(one)?.length ?? 0) > 1);
    const names = condition && pipedNames(condition);
    if (!names || names.some((one) => culprits.includes(one))) continue;
    const { span } = condition;
    const replacement = names.join(", ");
    return {
      labels: [{ span, message: `this is a value, tested with \`===\`, so \`${name}\` is not narrowed` }],
      notes: ["With -Dprecise_unions it would be narrowed."],
      fix: { message: `Write \`when ${replacement}\`.`, edit: { span, replacement } },
    };
  }
  return null;
}

function pipedNames(node: Node): string[] | null {
  if (node.kind === "Expressions" && node.body.length === 1) return pipedNames(node.body[0]);
  if (node.kind === "Path" || node.kind === "Generic") return [textOf(node.span)];
  if (node.kind !== "Call" || node.name !== "|" || !node.receiver) return null;
  const [left, right] = [pipedNames(node.receiver), pipedNames(node.args[0])];
  return left && right && [...left, ...right];
}

/** A REPL entry or a macro's output may not parse without the variables around it. */
function reparsed(source: Source, flags: ReadonlySet<string>): Node | null {
  return /\bwhen\b.*\|/.test(source.text) ? unlessRefused(() => parse(source, { flags })) : null;
}
