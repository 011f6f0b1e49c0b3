import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { typeName } from "../../types/names.js";
import type { TypeTable } from "../../types/table.js";
import type { NominalType } from "../../types/type.js";

/** Refuses a restriction whose arguments no instance of the generic could match. */
export function checkShape(types: TypeTable, generic: NominalType, { args, namedArgs, span }: ast.Generic): void {
  const isNamed = generic.definition === types.builtins.namedTuple;
  if (isNamed ? args.length > 0 : namedArgs.length > 0) fail("invalid-restriction", "can only instantiate NamedTuple with named arguments", span);
  if (isNamed) return;
  const { typeParams } = generic.definition;
  const given = { least: args.filter(({ kind }) => kind !== "Splat").length, isOpen: args.some(({ kind }) => kind === "Splat") };
  const wanted = { least: typeParams.filter(({ splat }) => !splat).length, isOpen: typeParams.some(({ splat }) => splat) };
  if ((given.least <= wanted.least || wanted.isOpen) && (given.least >= wanted.least || given.isOpen)) return;
  const [first, second] = [given, wanted].map(({ least, isOpen }) => `${least}${isOpen ? "+" : ""}`);
  fail("invalid-restriction", `wrong number of type vars for ${typeName(generic)} (given ${first}, expected ${second})`, span);
}
