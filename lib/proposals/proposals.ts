import type { Program } from "../declare/program.js";
import { crystalDeclarationRules } from "../declare/rules.js";
import { closestName } from "../diagnostics/suggest.js";
import { crystalHooks, type Hooks } from "../infer/state/hooks.js";
import { crystalRules } from "../types/rules.js";
import { abstractCoverage } from "./abstract-coverage.js";
import { inferredAbstractReturns } from "./inferred-abstract-returns.js";
import { interfaces } from "./interfaces.js";
import { invariantGenerics } from "./invariant-generics.js";
import { preciseUnions } from "./precise-unions.js";
import type { Proposal } from "./proposal.js";
import { returnErrors } from "./return-errors.js";
import { skipAbstractDefCheck } from "./skip-abstract-def-check.js";
import { strictOverrides } from "./strict-overrides.js";
import { strictRestrictions } from "./strict-restrictions.js";

export const proposals: readonly Proposal[] = [
  preciseUnions,
  invariantGenerics,
  strictRestrictions,
  abstractCoverage,
  strictOverrides,
  inferredAbstractReturns,
  skipAbstractDefCheck,
  interfaces,
  returnErrors,
];

export const ALL_PROPOSALS = "proposals";

/** The flags that one name stands for: `proposals` is itself and every proposal that adds a rule. */
export function flagsNamed(name: string): string[] {
  if (name !== ALL_PROPOSALS) return [name];
  return [name, ...proposals.filter((proposal) => proposal !== skipAbstractDefCheck).map(({ flag }) => flag)];
}

/** The proposal that `name` looks like a misspelling of. Any other name is an ordinary flag for `flag?`. */
export function misspeltProposal(name: string): string | null {
  const known = [ALL_PROPOSALS, ...proposals.map(({ flag }) => flag)];
  return known.includes(name) ? null : closestName(name, known);
}

/** Sets the rules to Crystal's, as changed by the proposals among the program's flags. */
export function applyProposals(program: Program, hooks: Hooks): void {
  Object.assign(program.types.rules, crystalRules());
  Object.assign(program.rules, crystalDeclarationRules());
  Object.assign(hooks, crystalHooks());
  for (const proposal of proposals) if (program.flags.has(proposal.flag)) proposal.apply(program, hooks);
}
