// Nearley runs postprocessors on dead ends too, so ours only record a derivation. The builders then run once, in source
// order, on the one that won: they may push onto lists and throw errors.
import type { Source } from "../source.js";
import type { Token } from "../tokens/token.js";
import { builders } from "./compiled-grammar.js";

export type Child = Derivation | Token;

/** Keeps only the builder's arguments, in fields: they all live until their top-level statement ends. */
export class Derivation {
  constructor(
    public builder: number,
    readonly start: number,
    readonly end: number,
    public first: Child | null,
    public second: Child | null,
    public third: Child | null,
    public fourth: Child | null,
  ) {}
}

/** Builds a derivation that is known to have won, and leaves only the result in it. The rest can then be collected. */
export function settle(source: Source, derivation: Derivation): void {
  derivation.first = buildTree(source, derivation) as Child;
  derivation.builder = -1;
  derivation.second = derivation.third = derivation.fourth = null;
}

export function buildTree(source: Source, top: Child | null): unknown {
  if (!(top instanceof Derivation)) return top;
  if (!(top.first instanceof Derivation)) return apply(source, top, top.first);
  // Lists hang down the first argument and have no bound, so that side is a loop. The nesting limit bounds the rest.
  const spine: Derivation[] = [];
  let leftmost: Child | null = top;
  for (; leftmost instanceof Derivation; leftmost = leftmost.first) spine.push(leftmost);
  let value: unknown = leftmost;
  for (let level = spine.length - 1; level >= 0; level--) value = apply(source, spine[level], value);
  return value;
}

function apply(source: Source, { builder, start, end, second, third, fourth }: Derivation, first: unknown): unknown {
  if (builder < 0) return first;
  return builders[builder](
    { source, start, end },
    first,
    buildTree(source, second),
    buildTree(source, third),
    buildTree(source, fourth),
  );
}
