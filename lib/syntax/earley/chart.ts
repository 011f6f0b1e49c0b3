// The one module that touches Nearley's internals, which is why its version is pinned.
//
// Left alone, Nearley predicts every rule that could start at a position: some 150 for each operand. Here a column is
// first processed without predictions. The token layer then asks what is expected, and once it has chosen a token only
// the rules that can begin with it are predicted. That is sound because no rule is empty.
import nearley from "nearley";
import type { Token } from "../tokens/token.js";
import type { TokenType } from "../tokens/token-types.js";
import type { Derivation } from "./derivation.js";
import { type Predictions, type Terminal, firstTokensOf, predictionsFor, startSymbol } from "./rules.js";

interface State {
  readonly rule: { readonly symbols: readonly (string | Terminal)[] };
  readonly dot: number;
}

interface Column {
  grammar: Predictions;
  states: State[];
  readonly wants: Readonly<Record<string, readonly State[]>>;
  readonly scannable: readonly State[];
  predict(name: string): void;
  process(): void;
}

interface LiveParser {
  readonly table: (Column | null)[];
  readonly current: number;
  readonly results: readonly Derivation[];
  reportLexerError(thrown: unknown): never;
  feed(chunk: string): void;
}

export class Chart {
  private column: Column;
  private wanted: string[] = [];
  private readonly parser: LiveParser;

  /** `nextToken` gives only tokens that the chart expects, and null after the last. */
  constructor(private readonly nextToken: () => Token | null) {
    const grammar = new nearley.Grammar([{ name: startSymbol } as nearley.Rule]);
    grammar.byName = {};
    const lexer = { reset: (): void => {}, save: (): void => {}, next: (): Token | null => this.advance() };
    // Without `keepHistory` Nearley `delete`s old columns, which slows its table; `advance` drops them instead.
    const options = { lexer: lexer as unknown as nearley.Lexer, keepHistory: true };
    this.parser = new nearley.Parser(grammar, options) as unknown as LiveParser;
    // Nearley's own report takes seconds on deep input, and would hide our diagnostic.
    this.parser.reportLexerError = (thrown): never => {
      throw thrown;
    };
    this.column = this.parser.table[0] as Column;
  }

  /** Every derivation of the whole input. */
  parse(): readonly Derivation[] {
    this.parser.feed("");
    return this.parser.results;
  }

  expects(type: TokenType): boolean {
    const { wanted, column: { scannable } } = this;
    for (let index = 0; index < wanted.length; index++) {
      if (firstTokensOf(wanted[index]).has(type)) return true;
    }
    for (let index = 0; index < scannable.length; index++) {
      const { rule, dot } = scannable[index];
      if ((rule.symbols[dot] as Terminal).type === type) return true;
    }
    return false;
  }

  private advance(): Token | null {
    const { table, current } = this.parser;
    if (current > 0) table[current - 1] = null;
    const column = (this.column = table[current] as Column);
    const wanted = (this.wanted = Object.keys(column.wants));
    const token = this.nextToken();
    if (token === null || wanted.length === 0) return token;
    column.grammar = predictionsFor(token.type, wanted);
    column.states = [];
    for (let index = 0; index < wanted.length; index++) column.predict(wanted[index]);
    column.process();
    return token;
  }
}
