import type { Scope } from "../../declare/members.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Type } from "../../types/type.js";
import type { Candidate } from "../lookup.js";
import type { Typer } from "../state/typer.js";
import type { Target, TypedNode } from "../typed-tree.js";

/** A call whose receiver and arguments are typed. */
export interface CallSite {
  readonly name: string;
  readonly nameSpan: Span;
  readonly span: Span;
  readonly receiver: TypedNode | null;
  /** The receiver is `self`, written or not, so private methods are in reach. */
  readonly isOnSelf: boolean;
  readonly args: readonly TypedNode[];
  /** The names of the last arguments. */
  readonly argNames: readonly string[];
  readonly block: ast.Block | null;
  readonly blockArg: TypedNode | null;
  /** Null when the call stands for other syntax. */
  readonly node: ast.Call | null;
}

/** A method that the engine itself supplies. */
export interface Intrinsic {
  /** Tells apart instances whose types are the same, such as `tuple[0]` and `tuple[1]`. */
  readonly key: string;
  build(typer: Typer, self: TypedNode, args: readonly TypedNode[]): TypedNode;
}

interface MatchBase {
  /** The receivers that it takes; null at the top level. */
  readonly selfType: Type | null;
  /** The part of each argument's type that it takes. */
  readonly argTypes: readonly Type[];
  /** The same after autocasting. */
  readonly paramTypes: readonly Type[];
  readonly autocasts: Target["autocasts"];
}

export interface MethodMatch extends MatchBase {
  readonly candidate: Candidate;
  readonly freeVars: ReadonlyMap<string, Type>;
}

export interface IntrinsicMatch extends MatchBase {
  readonly candidate: null;
  readonly intrinsic: Intrinsic;
}

export type Match = MethodMatch | IntrinsicMatch;

export function hasBlock(site: CallSite): boolean {
  return site.block !== null || site.blockArg !== null;
}

export function takesBlock(def: ast.Def): boolean {
  return def.yieldArity !== null || def.blockParam !== null;
}

export function scopeOf({
  candidate,
  selfType,
  freeVars,
}: Pick<MethodMatch, "candidate" | "selfType" | "freeVars">): Scope {
  return { owner: candidate.owner, self: selfType?.kind === "metaclass" ? selfType.instance : selfType, freeVars };
}
