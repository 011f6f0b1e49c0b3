// The one module that touches Nearley's internals, which is why its version is pinned.
//
// Nearley scans and completes. Left alone, it would also predict every rule that could start at a position: some 150
// for each operand. Here it is given no symbol that it takes for a nonterminal, so every unfinished item waits in
// `scannable`. The token layer asks what those expect, and once it has chosen a token only the rules that can begin
// with it are predicted. That is sound because no rule is empty.
import nearley from "nearley";
import type { Token } from "../tokens/token.js";
import type { TokenType } from "../tokens/token-types.js";
import type { Derivation } from "./derivation.js";
import { Item } from "./item.js";
import { startRule, tokenNumbers } from "./rules.js";
import { hasToken } from "./token-set.js";

interface Column {
  readonly states: readonly Item[];
  scannable: Item[];
}

interface LiveParser {
  readonly table: (Column | null)[];
  readonly current: number;
  readonly results: readonly Derivation[];
  reportLexerError(thrown: unknown): never;
  feed(chunk: string): void;
}

/** Nearley is handed every item, and so has no use for rules. */
const GRAMMAR = Object.assign(new nearley.Grammar([{ name: startRule.name } as nearley.Rule]), { byName: {} });

export class Chart {
  private waiting: readonly Item[] = [];
  /** The nonterminals predicted in this column, each with the items that want it. */
  private readonly predicted: number[] = [];
  private readonly wanters: Item[][] = [];
  private predictions = 0;
  private readonly parser: LiveParser;

  /** `tokens` gives only tokens that the chart expects, and null after the last. */
  constructor(private readonly tokens: { next(): Token | null }) {
    // Without `keepHistory` Nearley `delete`s old columns, which slows its table; `next` drops them instead.
    const options = { lexer: this as unknown as nearley.Lexer, keepHistory: true };
    this.parser = new nearley.Parser(GRAMMAR, options) as unknown as LiveParser;
    // Nearley's own report takes seconds on deep input, and would hide our diagnostic.
    this.parser.reportLexerError = rethrow;
    this.parser.table[0]?.scannable.push(new Item(startRule, 0, [], null, null));
  }

  /** Every derivation of the whole input. */
  parse(): readonly Derivation[] {
    this.parser.feed("");
    return this.parser.results;
  }

  expects(type: TokenType): boolean {
    const { waiting } = this;
    const token = tokenNumbers.get(type) as number;
    for (let index = 0; index < waiting.length; index++) {
      const item = waiting[index];
      if (hasToken(item.rule.symbols[item.dot].firstTokens, token)) return true;
    }
    return false;
  }

  /** What the last token has completed of the nonterminal `name`. */
  completed(name: string): Derivation | undefined {
    const { states } = this.parser.table[this.parser.current] as Column;
    return states.find((item) => item.isComplete && item.rule.name === name)?.data as Derivation | undefined;
  }

  /** With `reset` and `save`, this makes the chart Nearley's lexer. */
  next(): Token | null {
    const { table, current } = this.parser;
    if (current > 0) table[current - 1] = null;
    const column = table[current] as Column;
    const waiting = (this.waiting = column.scannable);
    const token = this.tokens.next();
    if (token === null) return null;
    const number = tokenNumbers.get(token.type) as number;
    const takers: Item[] = (column.scannable = []);
    this.predictions = 0;
    for (let index = 0; index < waiting.length; index++) {
      const item = waiting[index];
      if (hasToken(item.rule.symbols[item.dot].firstTokens, number)) this.predict(item, number, takers);
    }
    return token;
  }

  reset(): void {}

  save(): void {}

  /** Adds to `takers` the items that would scan `token` for `item`, whose next symbol can begin with it. */
  private predict(item: Item, token: number, takers: Item[]): void {
    const symbol = item.rule.symbols[item.dot];
    if (symbol.type !== null) return void takers.push(item);
    const { predicted, wanters, predictions } = this;
    for (let index = 0; index < predictions; index++) {
      if (predicted[index] === symbol.number) return void wanters[index].push(item);
    }
    const wantedBy = [item];
    predicted[predictions] = symbol.number;
    wanters[predictions] = wantedBy;
    this.predictions++;
    const rules = symbol.rulesBeginningWith(token);
    for (let index = 0; index < rules.length; index++) {
      this.predict(new Item(rules[index], 0, wantedBy, null, null), token, takers);
    }
  }
}

function rethrow(thrown: unknown): never {
  throw thrown;
}
