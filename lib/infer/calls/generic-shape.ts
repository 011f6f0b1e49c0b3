import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { ancestorsOf } from "../../types/hierarchy.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { isInstanceOf, membersOf, nominalOf, type NominalType, type Type } from "../../types/type.js";

/** Whether `type` is the generic of `wanted`, or of one of its members, with subtypes as arguments. */
export function hasNarrowerArguments(types: TypeTable, type: Type, wanted: Type): boolean {
  return membersOf(wanted)
    .map(nominalOf)
    .some(
      (generic) =>
        generic &&
        !types.isStructural(generic.definition) &&
        generic.args.length > 0 &&
        ancestorsOf(types, type).some(
          (ancestor) =>
            isInstanceOf(ancestor, generic.definition) &&
            ancestor.args.length === generic.args.length &&
            ancestor.args.every((arg, at) => isSubtype(types, arg, generic.args[at])),
        ),
    );
}

/** Refuses a restriction whose arguments no instance of the generic could match. */
export function checkShape(types: TypeTable, generic: NominalType, { args, namedArgs, span }: ast.Generic): void {
  const isNamed = generic.definition === types.builtins.namedTuple;
  if (isNamed ? args.length > 0 : namedArgs.length > 0)
    fail("invalid-restriction", "can only instantiate NamedTuple with named arguments", span);
  if (isNamed) return;
  const { typeParams } = generic.definition;
  const given = {
    least: args.filter(({ kind }) => kind !== "Splat").length,
    isOpen: args.some(({ kind }) => kind === "Splat"),
  };
  const wanted = {
    least: typeParams.filter(({ splat }) => !splat).length,
    isOpen: typeParams.some(({ splat }) => splat),
  };
  if ((given.least <= wanted.least || wanted.isOpen) && (given.least >= wanted.least || given.isOpen)) return;
  const [first, second] = [given, wanted].map(({ least, isOpen }) => `${least}${isOpen ? "+" : ""}`);
  fail(
    "invalid-restriction",
    `wrong number of type vars for ${typeName(generic)} (given ${first}, expected ${second})`,
    span,
  );
}
