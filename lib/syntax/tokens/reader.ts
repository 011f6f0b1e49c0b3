import type { Chart } from "../earley/chart.js";
import type { Source, Span } from "../source.js";
import { type Lexeme, matchEnd } from "./lexer.js";
import { Frame } from "./nesting.js";
import type { TokenType } from "./token-types.js";
import { Token } from "./token.js";

/** A position in the text, with all that decides what the next lexeme means. */
export class Reader {
  readonly text: string;
  position = 0;
  frame = new Frame(null, "eof", null);
  previous: Token;
  /** A newline was dropped since the previous token. */
  onNewLine = false;
  /** Where the next line really begins, when heredocs follow this one; else -1. */
  afterHeredocs = -1;

  constructor(readonly source: Source, readonly flags: ReadonlySet<string>, private readonly chart: Chart) {
    this.text = source.text;
    this.previous = new Token("terminator", "", source, 0, 0, this.frame);
  }

  expects(type: TokenType): boolean {
    return this.chart.expects(type);
  }

  /** Consumes the text up to `end`. */
  take(type: TokenType, text: string, start: number, end: number): Token {
    this.position = end;
    return new Token(type, text, this.source, start, end, this.frame);
  }

  /** Consumes the lexeme if the parser expects a `type`. */
  accept(type: TokenType, lexeme: Lexeme): Token | null {
    return this.chart.expects(type) ? this.take(type, lexeme.text, lexeme.start, lexeme.end) : null;
  }

  /** A token without text, placed so that it lengthens no node. */
  imply(type: TokenType, at = this.previous.end): Token {
    return new Token(type, "", this.source, at, at, this.frame);
  }

  implyIfExpected(type: TokenType): Token | null {
    return this.chart.expects(type) ? this.imply(type) : null;
  }

  sees(pattern: RegExp, position: number): boolean {
    return matchEnd(pattern, this.text, position) >= 0;
  }

  isSpaceAt(position: number): boolean {
    return !(this.text.charCodeAt(position) > 32);
  }

  span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }
}
