import { fail } from "../../diagnostics/diagnostic.js";
import type { Definition } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { isUnbound, membersOf, nominalOf, type NominalType, type Type } from "../../types/type.js";
import type { Assignment } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { declarationScope } from "../lookup/scopes.js";
import { substitute } from "../lookup/substitution.js";
import { resolvePath } from "../lookup/type-expressions.js";

/** What a variable of a recorded type holds in `instance`, given the subclasses that exist by now. */
export function currentType(types: TypeTable, recorded: Type, instance: NominalType | null): Type {
  return types.virtualOf(substitute(types, recorded, instance));
}

/** A number or a symbol may yet be converted to fit, which is for inference to judge. */
export function mayHold(types: TypeTable, variable: Type, value: Type): boolean {
  const isNumber = (type: Type): boolean => types.builtins.numberKindOf(type) !== undefined;
  const isEnum = (type: Type): boolean => nominalOf(type)?.definition.kind === "enum";
  if (isSubtype(types, value, variable) || isUnbound(variable)) return true;
  return value === types.builtins.symbol
    ? membersOf(variable).some(isEnum)
    : isNumber(value) && membersOf(variable).some(isNumber);
}

/** For an assignment in a type's body from which nothing can be guessed. */
export function refuseUnguessed(state: Declarations, owner: Definition, { name, value, span }: Assignment): never {
  // A misspelt type is the likelier fault, and the more helpful one to name.
  const subject = value.kind === "Call" ? value.receiver : value;
  if (subject?.kind === "Path") resolvePath(state, subject, declarationScope(state.types, owner));
  const sort = name.startsWith("@@") ? "class" : "instance";
  return fail(
    "variable-type-unknown",
    `can't infer the type of ${sort} variable '${name}' of ${plainName(owner.type)}`,
    span,
    {
      notes: [
        "Its type is guessed from the text of its assignments alone: literals, `Type.new` and the like.",
      ],
      fix: { message: `Declare it: \`${name} : Type = ...\`` },
    },
  );
}
