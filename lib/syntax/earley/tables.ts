// The layout of grammar.generated.ts, which the build writes from grammar.ne.

export const MOST_BUILDER_ARGUMENTS = 4;

export type Builder = (...spanAndChildren: unknown[]) => unknown;

export type CompiledRule = readonly [
  /** An index into `nonterminals`, or the complement of one into `tokenTypes`. */
  symbols: readonly number[],
  /** For each of the builder's arguments, the symbol that supplies it, or -1. */
  sources: readonly number[],
  /** An index into `builders`; -1 when the rule stands for its only argument. */
  builder: number,
];

/** The first of `nonterminals` is the start symbol. */
export type CompiledNonterminal = readonly [name: string, firstTokens: readonly number[], rules: readonly CompiledRule[]];
