// The compiled grammar as Nearley rules. They are made on first use, so a short script pays for the few that it needs.
import { type TokenType, tokenTypes } from "../tokens/token-types.js";
import { type CompiledRule, nonterminals } from "./compiled-grammar.js";
import { type Child, Derivation } from "./derivation.js";

export interface Terminal { readonly type: TokenType }

interface Rule {
  readonly name: string;
  readonly symbols: readonly (string | Terminal)[];
  readonly postprocess: (children: Child[]) => Child;
}

/** The part of a Nearley grammar that a column reads: here, only the rules that can begin with one type of token. */
export interface Predictions { readonly byName: Record<string, readonly Rule[] | undefined> }

export const startSymbol = nonterminals[0][0];

const terminals = tokenTypes.map((type): Terminal => ({ type }));
const nonterminalsByName = new Map(nonterminals.map((nonterminal) => [nonterminal[0], nonterminal]));
// These two only cache what follows from the grammar, so parses share them without seeing each other.
const firstTokensByName = new Map<string, ReadonlySet<TokenType>>();
const predictionsByType = new Map<TokenType, Predictions>();

export function firstTokensOf(name: string): ReadonlySet<TokenType> {
  let first = firstTokensByName.get(name);
  if (first === undefined) {
    first = new Set(nonterminalsByName.get(name)?.[1].map((index) => tokenTypes[index]));
    firstTokensByName.set(name, first);
  }
  return first;
}

/** Holds at least the rules for `names`, and those that they predict in turn. */
export function predictionsFor(type: TokenType, names: readonly string[]): Predictions {
  let predictions = predictionsByType.get(type);
  if (predictions === undefined) {
    predictions = { byName: Object.create(null) as Predictions["byName"] };
    predictionsByType.set(type, predictions);
  }
  for (let index = 0; index < names.length; index++) {
    if (predictions.byName[names[index]] === undefined) addRules(predictions, names[index], tokenTypes.indexOf(type));
  }
  return predictions;
}

function addRules(predictions: Predictions, name: string, token: number): void {
  const viable = (nonterminalsByName.get(name)?.[2] ?? []).filter(([[head]]) =>
    head < 0 ? ~head === token : nonterminals[head][1].includes(token));
  const rules = viable.map((rule) => toNearleyRule(name, rule));
  predictions.byName[name] = rules;
  for (const { symbols: [head] } of rules) {
    if (typeof head === "string" && predictions.byName[head] === undefined) addRules(predictions, head, token);
  }
}

function toNearleyRule(name: string, rule: CompiledRule): Rule {
  const [symbols, , builder] = rule;
  return {
    name,
    symbols: symbols.map((symbol) => (symbol < 0 ? terminals[~symbol] : nonterminals[symbol][0])),
    postprocess: builder < 0 && symbols.length === 1 ? onlyChild : (children) => new Derivation(rule, children),
  };
}

function onlyChild(children: Child[]): Child {
  return children[0];
}
