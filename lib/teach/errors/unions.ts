import type { Program } from "../../declare/program.js";
import type { Details, Label } from "../../diagnostics/diagnostic.js";
import type { Evidence, TypeMismatch } from "../../infer/mismatch.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import { concreteTypesOf } from "../../types/hierarchy.js";
import { mergeMembers } from "../../types/merging.js";
import { displayName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { membersOf, type Type } from "../../types/type.js";
import { historyOf, isVirtual } from "../provenance/origins.js";
import type { Upstream } from "../provenance/upstream.js";
import { coreOf, isUsersName } from "../survey.js";
import { excerpt, listed, listedTypes } from "../words.js";

const MOST_LABELS = 3;

/** The runtime types of the value that the error is about. */
export function culpritsOf(types: TypeTable, { value, wanted, culprit }: Evidence): Type[] {
  if (culprit) return [...membersOf(culprit)];
  return wanted ? concreteTypesOf(types, value.type).filter((tag) => !isSubtype(types, tag, wanted)) : [];
}

/** The class at fault is in the value's type only because others merged into their parent. */
export function mergeAdvice(upstream: Upstream, problem: TypeMismatch): Details | null {
  const { types } = upstream.program;
  const culprits = culpritsOf(types, problem.evidence);
  for (const member of membersOf(problem.evidence.value.type).filter((one) => isVirtual(types, one))) {
    const within = culprits.filter((culprit) => isSubtype(types, culprit, member));
    if (within.length === 0) continue;
    const merge = historyOf(upstream, problem.evidence.value, problem.unit, member).merges.find(({ parts }) =>
      within.every((culprit) => !parts.some(({ type }) => isSubtype(types, culprit, type))));
    if (!merge) continue;
    const parts = merge.parts.map(({ type }) => displayName(type));
    const name = displayName(member);
    const parent = displayName(types.devirtualize(member));
    const others = within.filter((culprit) => displayName(culprit) !== parent);
    const kept = merge.isOfSiblings ? ` With -Dprecise_unions the type would stay ${parts.join(" | ")}.` : "";
    const strangers = others.length > 0 ? `, ${listedTypes(others)} too` : "";
    const conditions = merge.parts.map(({ type }) => displayName(types.devirtualize(type))).join(", ");
    return {
      labels: [{ span: merge.span, message: `${listed(parts)} merge into ${name} here` }],
      notes: [`${name} stands for ${parent} and all its subclasses${strangers}.${kept}`],
      fix: { message: `Narrow it first, with \`case\` and \`when ${conditions}\`.` },
    };
  }
  return null;
}

/** Says where the member at fault entered a union. That is most often Nil. */
export function memberAdvice(upstream: Upstream, problem: TypeMismatch): Details | null {
  const { types } = upstream.program;
  const { value } = problem.evidence;
  const culprits = culpritsOf(types, problem.evidence);
  const { nil } = types.builtins;
  const members = membersOf(value.type);
  const culprit = culprits.includes(nil)
    ? nil
    : members.length > 1
      ? members.find((member) => culprits.includes(member))
      : undefined;
  if (!culprit || !members.includes(culprit)) return null;
  const errorSpan = problem.diagnostics[0].span as Span;
  const labels = historyOf(upstream, problem.evidence.value, problem.unit, culprit)
    .origins.filter(
      ({ span, reason }) =>
        isUserCode(span) &&
        !(reason === "is written here" && span.source === errorSpan.source && span.start === errorSpan.start),
    )
    .slice(0, MOST_LABELS)
    .map(({ span, reason }): Label => ({ span, message: `${displayName(culprit)} ${reason}` }));
  return { labels, ...(culprit === nil && members.length > 1 && isUserCode(value.span) && nilTest(problem.evidence)) };
}

function nilTest({ value }: Evidence): Details {
  const core = coreOf(value);
  const text = excerpt(core.span);
  if (core.kind === "ReadVariable" && isUsersName(core.variable.name)) {
    return core.binding.kind === "captured"
      ? {
          notes: [`A proc captures \`${text}\`, so no test narrows it.`],
          fix: { message: `Test a copy: \`if value = ${text}\`.` },
        }
      : { fix: { message: `Rule nil out first, as in \`if ${text}\`.` } };
  }
  const isRepeatable = core.kind === "ReadField" || core.kind === "ReadGlobal" || (core.kind === "Call" && !core.block);
  return isRepeatable
    ? { fix: { message: `Test a copy, as in \`if value = ${text}\`: only local variables are narrowed.` } }
    : {};
}

/** The headline names the merged type, which the value fits. It is the union as written that refuses it. */
export function restrictionAdvice(
  { types, flags }: Program,
  { evidence: { value, wanted }, diagnostics: [{ code }] }: TypeMismatch,
): Details | null {
  if (!wanted) return null;
  const merged = mergeMembers(types, wanted, true);
  if (!isSubtype(types, value.type, merged)) return null;
  if (flags.has("precise_unions") && code !== "no-overload") {
    return { notes: [`Without -Dprecise_unions the type would be ${displayName(merged)}, which takes it.`] };
  }
  const isMerged = code === "no-overload" && membersOf(wanted).some((member) => isVirtual(types, member));
  return isMerged
    ? {
        notes: [
          "A restriction takes only the classes that it names, though as a type the same union merges.",
        ],
      }
    : null;
}
