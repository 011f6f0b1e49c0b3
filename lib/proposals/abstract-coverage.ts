import { type Obligation, reportMissing } from "../declare/checks/abstract-defs.js";
import { findMismatch } from "../declare/checks/signatures.js";
import type { Declarations } from "../declare/declarations.js";
import { scopeOf } from "../declare/lookup/scopes.js";
import { AS_RESTRICTION, tryType } from "../declare/lookup/type-expressions.js";
import type { OwnedMethod } from "../declare/members.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { subclassesOf } from "../types/hierarchy.js";
import { inPrintOrder, plainName } from "../types/names.js";
import { isSubtype } from "../types/subtyping.js";
import { membersOf, nominalOf, type NominalType, type Type } from "../types/type.js";
import type { Proposal } from "./proposal.js";

const MAX_LISTED = 20;

/** The type of each parameter; null where it takes anything. */
type Row = readonly (Type | null)[];

export const abstractCoverage: Proposal = {
  flag: "abstract_coverage",
  summary: "An abstract def is met by overloads that together cover it.",
  apply({ rules }) {
    rules.judgeMissing = judgeCoverage;
  },
};

function judgeCoverage(state: Declarations, obligation: Obligation): Diagnostic[] {
  const { type, promised, candidates } = obligation;
  const overloads = candidates.filter(
    (candidate) => findMismatch(state, type, promised, unrestricted(candidate)) === null,
  );
  const [missing] = reportMissing(state, obligation);
  if (overloads.length === 0) return [missing];
  const gaps = uncovered(
    state,
    rowOf(state, promised, type),
    overloads.map((overload) => rowOf(state, overload, type)),
  );
  if (gaps.length === 0)
    return overloads.flatMap((overload) => state.rules.judgeImplementation(state, obligation, overload));
  const lines = gaps.slice(0, MAX_LISTED).map((gap) => ` - ${promised.method.def.name}(${gap.join(", ")})`);
  const more = gaps.length > MAX_LISTED ? [` and ${gaps.length - MAX_LISTED} more`] : [];
  const labels = missing.labels?.filter(({ span }) => span === promised.method.def.nameSpan);
  return [{ ...missing, labels, notes: [["No overload takes:", ...lines, ...more].join("\n")] }];
}

function unrestricted({ method, owner }: OwnedMethod): OwnedMethod {
  const params = method.def.params.map((param) => ({ ...param, restriction: null }));
  return { owner, method: { ...method, def: { ...method.def, params } } };
}

function rowOf(state: Declarations, { method, owner }: OwnedMethod, self: NominalType): Row {
  return method.def.params.map(
    ({ restriction }) => restriction && tryType(state, restriction, scopeOf(state.types, owner, self), AS_RESTRICTION),
  );
}

/** The combinations of types in `wanted` that no row takes, by name. */
function uncovered(state: Declarations, wanted: Row, rows: readonly Row[]): string[][] {
  if (rows.length === 0) return [wanted.map((type) => (type ? plainName(type) : "_"))];
  if (wanted.length === 0) return [];
  const { types } = state;
  const [first, ...rest] = wanted;
  const gapsFor = (type: Type | null): string[][] => {
    const taking = rows.filter(([taken]) => !taken || (type !== null && isSubtype(types, type, taken)));
    const gaps = uncovered(
      state,
      rest,
      taking.map((row) => row.slice(1)),
    );
    const base = type && nominalOf(type);
    // Overloads for all the subclasses of an abstract class cover it too.
    const heirs =
      gaps.length > 0 && base?.definition.abstract && !types.builtins.isRoot(base.definition)
        ? subclassesOf(types, base)
        : [];
    return heirs.length > 0 ? heirs.flatMap(gapsFor) : gaps.map((gap) => [type ? plainName(type) : "_", ...gap]);
  };
  return first ? inPrintOrder(membersOf(first)).flatMap(gapsFor) : gapsFor(null);
}
