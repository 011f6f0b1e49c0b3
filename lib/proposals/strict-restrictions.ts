import { fail } from "../diagnostics/diagnostic.js";
import type { CallSite } from "../infer/calls/site.js";
import { hasMethod } from "../infer/lookup.js";
import type { Typer } from "../infer/state/typer.js";
import type { TypedNode } from "../infer/typed-tree.js";
import type { Arg } from "../syntax/ast.js";
import { isUserCode } from "../syntax/source.js";
import { typeName } from "../types/names.js";
import { narrowTo } from "../types/narrowing.js";
import { hasNoValue, membersOf, type Type } from "../types/type.js";
import type { Proposal } from "./proposal.js";
import { restrictionType } from "./restriction-types.js";

export const strictRestrictions: Proposal = {
  flag: "strict_restrictions",
  summary: "A restricted parameter offers only the methods of its restriction.",
  apply(_, hooks) {
    hooks.checkCall = checkCall;
  },
};

function checkCall(typer: Typer, { receiver, name, nameSpan }: CallSite): void {
  const { program, types } = typer;
  const param = receiver && isUserCode(nameSpan) ? parameterIn(typer, receiver) : null;
  const restriction = param && resolved(typer, param);
  if (!receiver || !restriction) return;
  const offers = (type: Type): boolean =>
    hasMethod(program, type, name) || hasMethod(program, types.builtins.object, name);
  const lacking = membersOf(restriction).find(
    (member) => !hasNoValue(narrowTo(types, receiver.type, member)) && !offers(member),
  );
  if (!lacking) return;
  fail("outside-restriction", `undefined method '${name}' for ${typeName(lacking)}`, nameSpan, {
    labels: [
      {
        span: param.span,
        message: `with -Dstrict_restrictions, '${param.name}' offers only what this restriction has`,
      },
    ],
    fix: { message: "Tighten the restriction, or test the value with `is_a?` first." },
  });
}

/** The parameter whose value this is, unless a type test has shown more about it. */
function parameterIn(typer: Typer, node: TypedNode): Arg | null {
  if (node.kind !== "ReadVariable") return null;
  let { binding } = node;
  while (binding.kind === "narrowed" && !binding.isProven) binding = binding.from;
  if (binding.kind === "assigned") return parameterIn(typer, binding.value);
  const { span } = binding;
  return typer.context.method?.def.params.find((param) => param.span === span) ?? null;
}

function resolved({ program, context }: Typer, { restriction }: Arg): Type | null {
  // `Enumerable(_)` names no one type, but its methods are those of `Enumerable`.
  return (
    restrictionType(program, restriction, context.scope) ??
    (restriction?.kind === "Generic" ? restrictionType(program, restriction.name, context.scope) : null)
  );
}
