import { tokenTypes } from "../tokens/token-types.js";

/** One bit for each index into `tokenTypes`, 32 to a word. */
export type TokenSet = readonly number[];

export function tokenSetOf(tokens: readonly number[]): TokenSet {
  const words: number[] = [];
  while (words.length * 32 < tokenTypes.length) words.push(0);
  for (const token of tokens) words[token >> 5] |= 1 << token;
  return words;
}

export function hasToken(set: TokenSet, token: number): boolean {
  return (set[token >> 5] & (1 << token)) !== 0;
}
