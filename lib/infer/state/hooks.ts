import type { Method } from "../../declare/members.js";
import type { Node } from "../../syntax/ast.js";

/** The points at which a proposal may change inference. Left alone, they give Crystal's rules. */
export interface Hooks {
  /** The type that a `when` condition tests with `is_a?`, beyond those that Crystal reads so. */
  caseType: (condition: Node) => Node | null;
  /** Whether a parameter that is stored straight into a variable takes that variable's type as its restriction. */
  impliesRestrictions: boolean;
  /** Whether the restriction `Array(Pet)` takes an `Array(Dog)`. */
  hasCovariantRestrictions: (method: Method) => boolean;
}

export function crystalHooks(): Hooks {
  return { caseType: () => null, impliesRestrictions: true, hasCovariantRestrictions: () => true };
}
