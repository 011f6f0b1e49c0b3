import { fail } from "../../diagnostics/diagnostic.js";
import type { Definition } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import type { TypeTable } from "../../types/table.js";
import type { NominalType, Type } from "../../types/type.js";
import type { Assignment } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { declarationScope } from "../lookup/scopes.js";
import { substitute } from "../lookup/substitution.js";
import { resolvePath } from "../lookup/type-expressions.js";

/** What a variable of a recorded type holds in `instance`, given the subclasses that exist by now. */
export function currentType(types: TypeTable, recorded: Type, instance: NominalType | null): Type {
  return types.virtualOf(substitute(types, recorded, instance));
}

/** For an assignment in a type's body from which nothing can be guessed. */
export function refuseUnguessed(state: Declarations, owner: Definition, { name, value, span }: Assignment): never {
  // A misspelt type is the likelier fault, and the more helpful one to name.
  const subject = value.kind === "Call" ? value.receiver : value;
  if (subject?.kind === "Path") resolvePath(state, subject, declarationScope(state.types, owner));
  const sort = name.startsWith("@@") ? "class" : "instance";
  return fail("variable-type-unknown", `can't infer the type of ${sort} variable '${name}' of ${plainName(owner.type)}`, span, {
    notes: ["A variable's type is guessed from the text of its assignments alone: literals, `Type.new`, restricted parameters and the like."],
    fix: { message: `Declare it: \`${name} : Type = ...\`` },
  });
}
