// Changes of case and of naming style.
import { unitWidthAt } from "./code-points.js";

// The members of Unicode::CaseOptions.
const ASCII = 1;
const TURKIC = 2;
const FOLD = 4;

export function upcase(text: string, options: number): string {
  if (options & ASCII) return text.replace(/[a-z]+/g, (run) => run.toUpperCase());
  return (options & TURKIC ? text.replaceAll("i", "İ") : text).toUpperCase();
}

/** A round trip through upper case merges the variants of a letter. Cherokee alone folds to upper case. */
function fold(char: string): string {
  const upper = char.toLowerCase().toUpperCase();
  return /[\u13a0-\u13f5]/.test(upper) ? upper : downcase(upper, 0);
}

export function downcase(text: string, options: number): string {
  if (options & ASCII) return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
  const prepared = options & TURKIC ? text.replaceAll("I", "ı").replaceAll("İ", "i") : text;
  if (options & FOLD) return prepared.replace(/[^ı]/gu, fold);
  // JavaScript would choose a final sigma by its place in the word; Crystal maps each character alone.
  return (prepared.includes("Σ") ? prepared.replaceAll("Σ", "σ") : prepared).toLowerCase();
}

/** Title case differs from upper case for digraphs (ǆ to ǅ) and for ligatures (ﬄ to Ffl). */
function titlecase(char: string, options: number): string {
  const digraph = options & ASCII ? -1 : "ǄǅǆǇǈǉǊǋǌǱǲǳ".indexOf(char);
  if (digraph >= 0 && char !== "") return "ǅǈǋǲ"[Math.floor(digraph / 3)];
  const upper = upcase(char, options);
  const width = unitWidthAt(upper, 0);
  return upper.slice(0, width) + downcase(upper.slice(width), options);
}

function mapFirst(text: string, first: (char: string) => string, rest: (tail: string) => string): string {
  const width = unitWidthAt(text, 0);
  return first(text.slice(0, width)) + rest(text.slice(width));
}

export function capitalize(text: string, options: number): string {
  return mapFirst(text, (char) => titlecase(char, options), (tail) => downcase(tail, options));
}

export function titleize(text: string, options: number): string {
  return text.replace(/[^\t-\r\p{Z}]+/gu, (word) => capitalize(word, options));
}

export function camelcase(text: string, options: number, lower: boolean): string {
  return mapFirst(
    text,
    (char) => (lower ? downcase(char, options) : titlecase(char, options)),
    (tail) => tail.replace(/_+([^_]?)/gu, (_, next: string) => titlecase(next, options)),
  );
}

export function underscore(text: string, options: number): string {
  const wordStart = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;
  return downcase(text.replace(wordStart, "_"), options);
}
