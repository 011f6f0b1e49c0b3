import type { Method } from "../declare/members.js";
import type { Match } from "../infer/calls/site.js";
import type { Node } from "../syntax/ast.js";
import { mergeMembers } from "../types/merging.js";
import type { TypeTable } from "../types/table.js";
import { membersOf, type Type } from "../types/type.js";
import type { Proposal } from "./proposal.js";

/** A hierarchy of n classes has 2^n unions. Past this many for one method, it is typed for each class instead. */
const MAX_UNIONS_PER_METHOD = 16;

export const preciseUnions: Proposal = {
  flag: "precise_unions",
  summary: "Siblings never merge into their parent, and `when A | B` tests and narrows exactly.",
  apply({ types }, hooks) {
    types.rules.mergesSiblings = false;
    hooks.caseType = unionOfTypes;
    // A refused sibling is then reported at the variable, whose declaration is what has to change.
    hooks.impliesRestriction = (type): boolean => !hasSiblings(types, type);
    const seen = new Map<Method, Set<string>>();
    hooks.splitMatch = (match): readonly Match[] => boundGrowth(types, seen, match);
  },
};

/** Reads `A | B | C` as a type, unless it joins constants such as the members of a flags enum. */
function unionOfTypes(condition: Node, namesType: (path: Node) => boolean): Node | null {
  if (condition.kind === "Expressions" && condition.body.length === 1)
    return unionOfTypes(condition.body[0], namesType);
  if (condition.kind === "Generic" || condition.kind === "Path") return namesType(condition) ? condition : null;
  if (condition.kind !== "Call" || condition.name !== "|" || !condition.receiver) return null;
  const [left, right] = [condition.receiver, condition.args[0]].map((part) => unionOfTypes(part, namesType));
  return left && right && { kind: "Union", types: [left, right], span: condition.span };
}

function hasSiblings(types: TypeTable, type: Type): boolean {
  return mergeMembers(types, type, true) !== type;
}

function boundGrowth(types: TypeTable, seen: Map<Method, Set<string>>, match: Match): readonly Match[] {
  const at = match.paramTypes.findIndex((type) => hasSiblings(types, type));
  if (at < 0 || !match.candidate) return [match];
  const { method } = match.candidate;
  // A free variable is already bound to the whole union.
  if (method.def.freeVars.length > 0 || match.candidate.owner.bare) return [match];
  const unions = seen.get(method) ?? new Set();
  seen.set(method, unions);
  const key = match.paramTypes.map(({ id }) => id).join();
  if (unions.size < MAX_UNIONS_PER_METHOD) unions.add(key);
  if (unions.has(key)) return [match];
  return membersOf(match.paramTypes[at]).map((member) => ({
    ...match,
    argTypes: match.argTypes.with(at, member),
    paramTypes: match.paramTypes.with(at, member),
  }));
}
