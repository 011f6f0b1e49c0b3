// Nearley runs postprocessors on dead ends too, so ours only record a derivation. The builders then run once, in source
// order, on the one that won: they may push onto lists and throw errors.
import type { Source } from "../source.js";
import type { Token } from "../tokens/token.js";
import { builders } from "./compiled-grammar.js";

export type Child = Derivation | Token;

/** Keeps only the builder's arguments, in fields: a large file's derivations all live until its end. */
export class Derivation {
  constructor(
    readonly builder: number,
    readonly start: number,
    readonly end: number,
    readonly first: Child | null,
    readonly second: Child | null,
    readonly third: Child | null,
    readonly fourth: Child | null,
  ) {}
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
