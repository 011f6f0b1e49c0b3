import { type CompileError, type Details, unlessRefused } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { isUserCode } from "../../syntax/source.js";
import { underscore } from "../../text/casing.js";
import { displayName, plainName, typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { concreteTypesOf } from "../../types/hierarchy.js";
import { membersOf, type Type } from "../../types/type.js";
import type { Candidate } from "../lookup.js";
import { mismatch } from "../mismatch.js";
import type { Typer } from "../state/typer.js";
import { autocastsTo, enumMembers } from "./autocast.js";
import type { Failure } from "./dispatch.js";
import { DOUBLE_SPLAT, layOut } from "./layout.js";
import { parameterAt } from "./overloads.js";
import { Restrictor } from "./restriction.js";
import type { CallSite } from "./site.js";

/** What one overload wanted of an argument that it did not take whole. */
interface Refusal {
  readonly restriction: ast.Node;
  /** Null when the restriction has free variables. */
  readonly wanted: Type | null;
  /** The same with its unions as written. */
  readonly written: Type | null;
  readonly taken: Type | null;
}

/** The error for an argument that no overload takes; null when each argument suits some overload. */
export function argumentTypeError(
  typer: Typer,
  site: CallSite,
  { type, candidates }: Failure,
  name: string,
  details: Details,
): CompileError | null {
  const { types } = typer;
  const byCandidate = candidates.map((candidate) => refusalsOf(typer, site, candidate, type));
  for (const [at, value] of site.args.entries()) {
    const refusals = byCandidate.flatMap((all) => all[at] ?? []);
    if (refusals.length < candidates.length) continue;
    const left = concreteTypesOf(types, value.type).filter(
      (tag) => !refusals.some(({ taken }) => taken && isSubtype(types, tag, taken)),
    );
    if (left.length === 0) continue;
    const named = site.argNames[at - site.args.length + site.argNames.length];
    const subject = `expected argument ${named === undefined ? `#${at + 1}` : `'${named}'`} to '${name}' to`;
    const [{ wanted }] = refusals;
    const partial = refusals.filter(({ taken }) => taken);
    const members =
      wanted && value.kind === "Literal" && value.type === types.builtins.symbol && refusals.length === 1
        ? enumMembers(typer, wanted)
        : [];
    const options = `Options are: ${members.map((member) => `:${underscore(member.name, 0)}`).join(", ")}`;
    const message =
      wanted && members.length > 0
        ? `${subject} match a member of enum ${typeName(wanted)}.`
        : `${subject} be ${describe(partial.length > 0 ? partial : refusals, value.type)}`;
    const evidence = { value, culprit: types.union(left), ...(refusals.length === 1 && wanted && { wanted }) };
    return mismatch(
      typer,
      "no-overload",
      message,
      value.span,
      evidence,
      members.length > 0 ? { notes: [options] } : details,
    );
  }
  return null;
}

function refusalsOf(typer: Typer, site: CallSite, candidate: Candidate, selfType: Type | null): (Refusal | null)[] {
  const layout = layOut(candidate.method.def, site.args.length, site.argNames) as number[];
  const restrictor = new Restrictor(typer, candidate, selfType);
  const resolved = (restriction: ast.Node, merges: boolean): Type | null => {
    // A restriction such as `Array(Int)` matches values but is no type.
    return unlessRefused(() => (restrictor.isOpenEnded(restriction) ? null : restrictor.resolve(restriction, merges)));
  };
  return site.args.map((arg, at) => {
    const restriction = restrictor.restrictionOf(parameterAt(candidate, layout[at]));
    if (!restriction || layout[at] === DOUBLE_SPLAT || layout[at] === candidate.method.def.splatIndex) return null;
    const taken = restrictor.restrict(arg.type, restriction);
    if (taken && isSubtype(typer.types, arg.type, taken)) return null;
    const [wanted, written] = [resolved(restriction, true), resolved(restriction, false)];
    if (!wanted && !parameterAt(candidate, layout[at]).restriction) return null;
    return written && autocastsTo(typer, arg, written).length > 0 ? null : { restriction, wanted, written, taken };
  });
}

/** One primitive takes all the number types for which Crystal has an overload each, and is reported as those would be. */
function separated(refusal: Refusal): Refusal[] {
  const { wanted, restriction } = refusal;
  const isAlias =
    wanted !== null && restriction.kind === "Path" && !isUserCode(restriction.span) && restriction.names[0].length > 1;
  return isAlias ? membersOf(wanted).map((member) => ({ ...refusal, wanted: member, written: member })) : [refusal];
}

/** Crystal can say "to be Shape, not Shape"; two types that would print alike are spelled out instead. */
function describe(refusals: readonly Refusal[], actual: Type): string {
  const listed = (nameOf: (refusal: Refusal) => string): string => {
    const names = [...new Set(refusals.flatMap(separated).map(nameOf))].sort();
    return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names[names.length - 1]}` : names[0];
  };
  const plain = listed(({ wanted, restriction }) => (wanted ? plainName(wanted) : print(restriction)));
  if (plain !== plainName(actual)) return `${plain}, not ${plainName(actual)}`;
  return `${listed(({ written, restriction }) => (written ? displayName(written) : print(restriction)))}, not ${displayName(actual)}`;
}
