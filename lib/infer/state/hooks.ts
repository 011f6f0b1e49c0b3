import type { Method, OwnedMethod } from "../../declare/members.js";
import type { Node } from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Type } from "../../types/type.js";
import type { CallSite, Match } from "../calls/site.js";
import type { Typer } from "./typer.js";

/** The points at which a proposal may change inference. Left alone, they give Crystal's rules. */
export interface Hooks {
  /** The type that a `when` condition tests with `is_a?`, beyond those that Crystal reads so. */
  caseType: (condition: Node, namesType: (path: Node) => boolean) => Node | null;
  /** What `is_a?` tests a value of `type` against, when `written` names no one type. */
  testTarget: (typer: Typer, written: Node, type: Type) => Type | null;
  /** Whether the restriction `Array(Pet)` takes an `Array(Dog)`. */
  hasCovariantRestrictions: (method: Method) => boolean;
  /** Whether a parameter that is stored straight into a variable of this type is restricted to it. */
  impliesRestriction: (type: Type) => boolean;
  /** The instances to make in place of the one for `match`. */
  splitMatch: (match: Match) => readonly Match[];
  checkCall: (typer: Typer, site: CallSite) => void;
  /** Sees each type that the code names or constructs. */
  checkType: (type: Type, span: Span) => void;
  /** Each may find a method whose return type binds a user's method that writes none. */
  readonly returnTypeSources: ((method: Method, selfType: Type | null) => OwnedMethod | undefined)[];
  /** Notes for the error of a method that returns the wrong type. */
  returnAdvice: (method: Method, selfType: Type | null) => string[];
}

export function crystalHooks(): Hooks {
  return {
    caseType: () => null,
    testTarget: () => null,
    hasCovariantRestrictions: () => true,
    impliesRestriction: () => true,
    splitMatch: (match) => [match],
    checkCall: () => undefined,
    checkType: () => undefined,
    returnTypeSources: [],
    returnAdvice: () => [],
  };
}
