// The compiled grammar as symbols and rules. They are made on first use, so a short script pays for the few it needs.
import { type TokenType, tokenTypes } from "../tokens/token-types.js";
import { type CompiledRule, nonterminals } from "./compiled-grammar.js";
import { hasToken, type TokenSet, tokenSetOf } from "./token-set.js";

export interface Rule {
  readonly name: string;
  readonly symbols: readonly GrammarSymbol[];
  /** Null when the rule stands for its only symbol. */
  readonly compiled: CompiledRule | null;
}

export class GrammarSymbol {
  /** Null for a nonterminal. */
  readonly type: TokenType | null;
  readonly firstTokens: TokenSet;
  private readonly rulesByToken: (readonly Rule[] | undefined)[] = [];

  /** `number` is a symbol as a CompiledRule writes it. */
  constructor(readonly number: number) {
    this.type = number < 0 ? tokenTypes[~number] : null;
    this.firstTokens = number < 0 ? tokenSetOf([~number]) : nonterminals[number][1];
  }

  rulesBeginningWith(token: number): readonly Rule[] {
    return (this.rulesByToken[token] ??= findRules(this.number, token));
  }
}

// These only cache what follows from the grammar, so parses share them without seeing each other.
const symbols = new Map<number, GrammarSymbol>();
export const tokenNumbers: ReadonlyMap<TokenType, number> = new Map(tokenTypes.map((type, number) => [type, number]));

/** The rule above the grammar's first nonterminal. */
export const startRule: Rule = { name: "start", symbols: [symbolOf(0)], compiled: null };

function symbolOf(number: number): GrammarSymbol {
  let symbol = symbols.get(number);
  if (symbol === undefined) symbols.set(number, (symbol = new GrammarSymbol(number)));
  return symbol;
}

function findRules(nonterminal: number, token: number): Rule[] {
  const name = nonterminals[nonterminal][0];
  const all = nonterminals[nonterminal][2];
  const found: Rule[] = [];
  for (let index = 0; index < all.length; index++) {
    const rule = all[index];
    const head = rule[0][0];
    if (head < 0 ? ~head !== token : !hasToken(nonterminals[head][1], token)) continue;
    found.push({ name, symbols: rule[0].map(symbolOf), compiled: rule[2] < 0 && rule[0].length === 1 ? null : rule });
  }
  return found;
}
