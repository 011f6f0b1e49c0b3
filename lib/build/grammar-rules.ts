// Reads Nearley's notation into plain rules, none of them empty.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import nearley from "nearley";

export interface FlatSymbol {
  readonly name: string;
  readonly isToken: boolean;
  /** Which argument of the builder it becomes, counting from 1; 0 when it is left out. */
  readonly slot: number;
}

export interface FlatRule {
  readonly name: string;
  readonly symbols: readonly FlatSymbol[];
  readonly arity: number;
  readonly builder: string | null;
}

interface Alternative { readonly tokens: readonly Term[]; readonly postprocess?: string }
type Term =
  | string
  | { readonly literal: string }
  | { readonly token: string }
  | { readonly subexpression: readonly Alternative[] }
  | { readonly ebnf: Term; readonly modifier: string };
interface Definition { readonly name?: string; readonly rules?: readonly Alternative[] }

/** Every spelling of some terms, and the next free argument after them. */
interface Expansion { readonly variants: readonly (readonly FlatSymbol[])[]; readonly nextSlot: number }

/** The file and all that it includes, in order. */
export function grammarFiles(path: string): string[] {
  const includes = [...readFileSync(path, "utf8").matchAll(/^@include "(.*)"/gm)];
  return [path, ...includes.flatMap(([, included]) => grammarFiles(join(dirname(path), included)))];
}

export function flattenRules(text: string): FlatRule[] {
  const notation = createRequire(import.meta.url)(
    "nearley/lib/nearley-language-bootstrapped.js",
  ) as nearley.CompiledRules;
  const definitions = new nearley.Parser(nearley.Grammar.fromCompiled(notation)).feed(text).results[0] as Definition[];
  return definitions.flatMap(({ name = "", rules = [] }) => rules.flatMap((rule) => flattenAlternative(name, rule)));
}

function flattenAlternative(name: string, { tokens, postprocess }: Alternative): FlatRule[] {
  const { variants, nextSlot } = expandSequence(tokens, 1);
  const builder = postprocess?.trim() ?? null;
  const arity = nextSlot - 1;
  if (builder === null && arity !== 1) throw new Error(`grammar.ne: a rule of ${name} needs a builder`);
  if (variants.some((symbols) => symbols.length === 0)) throw new Error(`grammar.ne: ${name} may be empty`);
  return variants.map((symbols) => ({ name, symbols, arity, builder }));
}

function expandSequence(terms: readonly Term[], slot: number): Expansion {
  return terms.reduce<Expansion>((before, term) => {
    const { variants, nextSlot } = expandTerm(term, before.nextSlot);
    return { variants: before.variants.flatMap((head) => variants.map((tail) => [...head, ...tail])), nextSlot };
  }, { variants: [[]], nextSlot: slot });
}

function expandTerm(term: Term, slot: number): Expansion {
  if (typeof term === "string") return { variants: [[{ name: term, isToken: false, slot }]], nextSlot: slot + 1 };
  if ("token" in term) return { variants: [[{ name: term.token, isToken: true, slot }]], nextSlot: slot + 1 };
  if ("literal" in term) return { variants: [[{ name: term.literal, isToken: true, slot: 0 }]], nextSlot: slot };
  if ("subexpression" in term) {
    const choices = term.subexpression.map((choice) => expandSequence(choice.tokens, slot));
    const nextSlot = Math.max(...choices.map((choice) => choice.nextSlot));
    return { variants: choices.flatMap((choice) => choice.variants), nextSlot };
  }
  if (term.modifier !== ":?") throw new Error(`grammar.ne: ${term.modifier} is quadratic; write a left-recursive rule`);
  const present = expandTerm(term.ebnf, slot);
  return { variants: [...present.variants, []], nextSlot: present.nextSlot };
}

/** For each rule name, the token types that can begin it. */
export function firstTokens(rules: readonly FlatRule[]): Map<string, Set<string>> {
  const first = new Map(rules.map((rule) => [rule.name, new Set<string>()]));
  for (let grew = true; grew; ) {
    grew = false;
    for (const { name, symbols: [head] } of rules) {
      const known = first.get(name) ?? new Set();
      const before = known.size;
      for (const type of head.isToken ? [head.name] : (first.get(head.name) ?? [])) known.add(type);
      grew ||= known.size > before;
    }
  }
  return first;
}
