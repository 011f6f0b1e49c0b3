import { blankInitialize } from "../infer/calls/construction.js";
import { Restrictor } from "../infer/calls/restriction.js";
import type { Node } from "../syntax/ast.js";
import { someChild } from "../syntax/children.js";
import { isUserCode } from "../syntax/source.js";
import type { NominalType, Type } from "../types/type.js";
import { membersOf } from "../types/type.js";
import type { Proposal } from "./proposal.js";
import { checkVariance } from "./variance-positions.js";
import { conformsByVariance, variantsOf } from "./variance.js";

export const invariantGenerics: Proposal = {
  flag: "invariant_generics",
  summary: "Restrictions agree with `is_a?`; adds `forall T <= X`, `Array(T < X)`, `out T` and `in T`.",
  apply({ types, rules }, hooks) {
    // The prelude is written for Crystal's rule, so its own restrictions keep it.
    hooks.hasCovariantRestrictions = (method): boolean => !isUserCode(method.def.span);
    hooks.testTarget = (typer, written, type): Type | null => {
      if (!hasBound(written)) return null;
      const { scope, selfType } = typer.context;
      const passes = (member: Type): Type[] => {
        const taken = new Restrictor(typer, blankInitialize(typer, scope.owner), selfType, scope.freeVars).restrict(
          member,
          written,
        );
        return taken ? [taken] : [];
      };
      return types.union([types.noReturn, ...membersOf(type).flatMap(passes)]);
    };
    types.rules.conformances.push((sub, sup) => conformsByVariance(types, sub, sup));
    types.rules.furtherCases.push((type): readonly NominalType[] => variantsOf(types, type));
    rules.checks.push(checkVariance);
  },
};

function hasBound(node: Node): boolean {
  return node.kind === "BoundedType" || someChild(node, hasBound);
}
