// The build writes compiled-grammar.js from grammar.ne.
import type { TokenSet } from "./token-set.js";

export type Builder = (...spanAndChildren: unknown[]) => unknown;

export type CompiledRule = readonly [
  /** An index into `nonterminals`, or the complement of one into `tokenTypes`. */
  symbols: readonly number[],
  /** For each of the builder's arguments, the symbol that supplies it, or -1. */
  sources: readonly number[],
  /** An index into `builders`; -1 when the rule stands for its only argument. */
  builder: number,
];

export type CompiledNonterminal = readonly [
  name: string,
  firstTokens: TokenSet,
  rules: readonly CompiledRule[],
];

export const builders: readonly Builder[];
/** The first is the start symbol. */
export const nonterminals: readonly CompiledNonterminal[];
