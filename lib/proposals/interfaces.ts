import { describeMethod } from "../declare/checks/signatures.js";
import type { Scope } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import type { Body } from "../declare/top-level/body.js";
import { createType, reopenedType, slotFor } from "../declare/top-level/namespaces.js";
import { CompileError, type Diagnostic, error } from "../diagnostics/diagnostic.js";
import type { Implements, InterfaceDef, Visibility } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { plainName } from "../types/names.js";
import { isSubtype } from "../types/subtyping.js";
import { membersOf, nominalOf, type Type } from "../types/type.js";
import { Conformance, isInterface } from "./conformance.js";
import type { Proposal } from "./proposal.js";

export const interfaces: Proposal = {
  flag: "interfaces",
  summary: "Structural `interface`, `implements`, bounds such as `Holder(T : A & B)`, and `[] of Crate`.",
  apply(program, hooks) {
    const { types, rules } = program;
    const conformance = new Conformance(program);
    const claims: { node: Implements; scope: Scope }[] = [];
    types.rules.conformances.push((sub, sup) => conformance.conforms(sub, sup));
    types.rules.furtherCases.push((type) => conformance.witnessesOf(type));
    types.rules.storesBareGenerics = true;
    rules.isAlsoStorable = (type): boolean => nominalOf(type)?.bare === true;
    rules.declarers.push((body, node, visibility) => {
      if (node.kind === "InterfaceDef") declareInterface(body, node, visibility);
      if (node.kind === "Implements")
        types.journal.push(claims, {
          node,
          scope: { owner: body.owner.type, self: body.owner.type, freeVars: new Map() },
        });
      return node.kind === "InterfaceDef" || node.kind === "Implements";
    });
    // The methods may come later in the file than the claim.
    rules.checks.push(() =>
      claims.splice(0).flatMap(({ node, scope }) => {
        const [wanted, type] = [node.interface, node.type].map((part) =>
          program.resolveType(part, scope, { merges: false }),
        );
        return checkBound(program, conformance, type, wanted, node.span);
      }),
    );
    hooks.checkType = (type, span): void => {
      const problems = checkBounds(program, conformance, type, span);
      if (problems.length > 0) throw new CompileError(problems);
    };
  },
};

function declareInterface(body: Body, node: InterfaceDef, visibility: Visibility): void {
  const slot = slotFor(body, node.name, visibility);
  const definition = reopenedType(body.state, slot, "interface") ?? createType(body.state, slot, "interface", []);
  body.nest(definition, node.span, (inner) => node.defs.forEach((def) => inner.declare(def)));
}

function checkBounds(program: Program, conformance: Conformance, type: Type, span: Span): Diagnostic[] {
  if (type.kind !== "nominal" || type.unbound) return [];
  const scope = { owner: type, self: type, freeVars: new Map<string, Type>() };
  return type.definition.typeParams.flatMap(({ bounds = [] }, at) =>
    bounds.flatMap((bound) =>
      checkBound(program, conformance, type.args[at], program.resolveType(bound, scope, { merges: false }), span),
    ),
  );
}

function checkBound({ types }: Program, conformance: Conformance, type: Type, wanted: Type, span: Span): Diagnostic[] {
  return membersOf(type)
    .filter((member) => !isSubtype(types, member, wanted))
    .map((member) => {
      const missing = isInterface(wanted) ? conformance.missing(member, wanted) : [];
      const notes = missing.map(
        (method) => `It has no method that fits ${describeMethod({ method, owner: method.owner.type })}.`,
      );
      return error("interface-not-implemented", `${plainName(member)} does not implement ${plainName(wanted)}`, span, {
        notes,
      });
    });
}
