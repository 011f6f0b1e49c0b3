import { error, fail } from "../../diagnostics/diagnostic.js";
import { flatMap } from "../../lists.js";
import type * as ast from "../../syntax/ast.js";
import { underscore } from "../../text/casing.js";
import { inPrintOrder, plainName } from "../../types/names.js";
import { casesOf, isOpen } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, membersOf, nominalOf, type Type } from "../../types/type.js";
import { enumMembers } from "../calls/autocast.js";
import { watchBelow } from "../lookup.js";
import { lateError } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { testedType } from "./case.js";
import { resolveIn } from "./type-values.js";

/** The smallest thing that an `in` can cover: a type, or one value of a Bool or an enum. */
interface Atom {
  readonly type: Type;
  readonly value: boolean | bigint | null;
  readonly name: string;
}

type Pattern = (atom: Atom) => boolean;

/** Gives the error node for a `case ... in` that leaves something out, or nothing. */
export function checkExhaustive(typer: Typer, node: ast.Case, subjects: readonly TypedNode[]): TypedNode[] {
  if (subjects.some(({ type }) => hasNoValue(type))) return [];
  const isSpread = node.subject?.kind === "TupleLiteral";
  const rows = flatMap(node.whens, (when) => when.conditions)
    .map((condition) =>
      (isSpread && condition.kind === "TupleLiteral" ? condition.elements : [condition]).map((part) =>
        patternOf(typer, part),
      ),
    );
  const missing = findMissing(
    typer,
    subjects.map(({ type }) => type),
    rows.filter((row) => row.length === subjects.length),
  );
  if (missing.length === 0) return [];
  const [{ type }] = subjects;
  const isEnum = !isSpread && nominalOf(type)?.definition.kind === "enum" && !nominalOf(type)?.definition.isFlagsEnum;
  const what = isEnum ? "members" : isSpread || missing.some(([atom]) => atom.value !== null) ? "cases" : "types";
  const names = missing.map((atoms) => (isSpread ? `{${atoms.map(({ name }) => name).join(", ")}}` : atoms[0].name));
  const headline = isEnum ? `case is not exhaustive for enum ${plainName(type)}.` : "case is not exhaustive.";
  const notes = [`Missing ${what}:\n${names.map((name) => ` - ${name}`).join("\n")}`];
  return [
    lateError(
      typer,
      error("case-not-exhaustive", headline, node.subject?.span ?? node.span, { notes }),
      typer.types.untyped,
    ),
  ];
}

function findMissing(typer: Typer, subjects: readonly Type[], rows: readonly (readonly Pattern[])[]): Atom[][] {
  if (subjects.length === 0) return rows.length > 0 ? [] : [[]];
  const [subject, ...rest] = subjects;
  watchBelow(typer, subject);
  const check = (atom: Atom): Atom[][] => {
    const applying = rows.filter(([pattern]) => pattern(atom));
    const missing = findMissing(
      typer,
      rest,
      applying.map((row) => row.slice(1)),
    );
    const finer = missing.length > 0 ? split(typer, atom) : [];
    return finer.length > 0 ? finer.flatMap(check) : missing.map((atoms) => [atom, ...atoms]);
  };
  return inPrintOrder(membersOf(subject)).flatMap((type) => check({ type, value: null, name: plainName(type) }));
}

function split(typer: Typer, { type, value }: Atom): Atom[] {
  const { types } = typer;
  if (value !== null) return [];
  if (type === types.builtins.bool) return [false, true].map((one) => ({ type, value: one, name: String(one) }));
  const definition = nominalOf(type)?.definition;
  if (definition?.kind === "enum" && !definition.isFlagsEnum) {
    return enumMembers(typer, type).map((member) => ({
      type,
      value: member.value,
      name: `${definition.fullName}::${member.name}`,
    }));
  }
  if (!isOpen(type) || !(definition?.abstract || definition?.isModule)) return [];
  return casesOf(types, type).map((one) => ({ type: one, value: null, name: plainName(one) }));
}

function patternOf(typer: Typer, condition: ast.Node): Pattern {
  if (condition.kind === "Underscore") return () => true;
  if (condition.kind === "BoolLiteral") return ({ value }) => value === condition.value;
  const named = condition.kind === "Path" ? typer.program.resolvePath(condition, typer.context.scope) : null;
  if (named?.kind === "constant" && named.enumValue === null) {
    fail(
      "case-not-exhaustive",
      "can't use constant values in exhaustive case, only constant types are allowed",
      condition.span,
    );
  }
  if (named?.kind === "constant")
    return ({ type, value }) => type === named.owner.type && value !== null && value === named.enumValue;
  const written = testedType(typer, condition);
  if (written) {
    const wanted = resolveIn(typer, written, false);
    return ({ type }) => isSubtype(typer.types, type, wanted);
  }
  if (condition.kind === "IsA" && condition.isNilCheck) return ({ type }) => type === typer.types.builtins.nil;
  return ({ type, value }) =>
    condition.kind === "Call" &&
    enumMembers(typer, type).some(
      (member) => member.value === value && `${underscore(member.name, 0)}?` === condition.name,
    );
}
