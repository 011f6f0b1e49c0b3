// Turns lexemes into the grammar's tokens, one at a time, by asking the live parser what it expects.
import { Chart } from "../earley/chart.js";
import { type Derivation, settle } from "../earley/derivation.js";
import { MAX_TOKENS, failTooLong } from "../limits.js";
import type { ParseOptions } from "../parser.js";
import type { Source } from "../source.js";
import { beginsArguments, endsArguments } from "./bare-arguments.js";
import { type Lexeme, Lexer, skipBlankLines } from "./lexer.js";
import { followMacroStructure, readMacroText } from "./macro-tags.js";
import { isCrampedReturnType } from "./mistakes.js";
import { readName } from "./names.js";
import { frameAfter } from "./nesting.js";
import { checkPlacement } from "./placement.js";
import { readPunctuation } from "./punctuation.js";
import { Reader } from "./reader.js";
import { reject } from "./rejection.js";
import { readSigil } from "./sigils.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";

/** After these the next statement needs no newline. */
const SELF_TERMINATING: ReadonlySet<TokenType> = new Set<TokenType>(["annotation]", "%}", "}}"]);
/** The empty text is the end of the source. */
const BODY_ENDS: ReadonlySet<string> = new Set(["", ")", "}", "%}", "end", "else", "elsif", "when", "in"]);
const BEFORE_OPTIONAL_SEMICOLON: ReadonlySet<TokenType> = new Set<TokenType>([
  "terminator", "headerEnd", "case", "select",
]);

export class TokenLayer {
  private readonly chart = new Chart(this);
  private readonly lexer: Lexer;
  private readonly reader: Reader;
  private lexeme: Lexeme;
  private lexedAt = 0;
  private count = 0;
  private opening: Token | null;

  constructor(source: Source, options: ParseOptions) {
    this.lexer = new Lexer(source.text);
    this.lexeme = this.lexer.lexemeAt(0);
    const reader = (this.reader = new Reader(source, options.flags ?? new Set(), this.chart));
    for (const name of options.locals ?? []) reader.frame.scope.declare(name);
    if (options.context === "def") reader.frame.def = { yieldArity: null, mentionsMacroType: false };
    this.opening = options.context === "enum" ? reader.imply("enumContext") : null;
  }

  parse(): readonly Derivation[] {
    return this.chart.parse();
  }

  next(): Token | null {
    const { reader } = this;
    const { previous } = reader;
    if (previous.type === "eof") return null;
    const finished = previous.type === "terminator" && previous.frame.depth === 0 && this.chart.completed("statements");
    if (finished) settle(reader.source, finished);
    const token = this.opening ?? (reader.frame.text ? readMacroText(reader, reader.frame.text) : this.readCode());
    this.opening = null;
    if (++this.count > MAX_TOKENS) failTooLong(token.span);
    checkPlacement(reader, token);
    reader.frame = frameAfter(token, previous);
    followMacroStructure(reader, token);
    if (token.type === "stringHead") reader.frame.string = token.piece?.scanner ?? null;
    if (token.end > token.start) reader.onNewLine = false;
    reader.previous = token;
    return token;
  }

  private readCode(): Token {
    const { reader } = this;
    for (;;) {
      if (this.lexedAt !== reader.position) this.lexeme = this.lexer.lexemeAt((this.lexedAt = reader.position));
      const { lexeme } = this;
      if (lexeme.kind !== "newline" && lexeme.text !== ";") return this.read(lexeme) ?? this.finishConstruct(lexeme);
      const token = lexeme.kind === "newline" ? this.readNewline(lexeme) : this.readSemicolon(lexeme);
      if (token !== null) return token;
    }
  }

  private read(lexeme: Lexeme): Token | null {
    const { reader } = this;
    if (beginsArguments(reader, lexeme)) return reader.imply("args");
    switch (lexeme.kind) {
      case "word":
        return endsArguments(reader, lexeme) ? null : readName(reader, lexeme);
      case "punctuation":
        return readPunctuation(reader, lexeme);
      case "eof":
        return reader.implyIfExpected("eof");
      default:
        return readSigil(reader, lexeme);
    }
  }

  /** The lexeme cannot continue the current construct, so that ends, or the text is wrong. */
  private finishConstruct(lexeme: Lexeme): Token {
    const { reader } = this;
    const { type } = reader.previous;
    return reader.implyIfExpected("close")
      ?? (isCrampedReturnType(reader, lexeme) ? null : reader.implyIfExpected("headerEnd"))
      ?? (type === ")" ? reader.implyIfExpected("textStart") : null)
      ?? (SELF_TERMINATING.has(type) || endsBody(reader, lexeme) ? reader.implyIfExpected("terminator") : null)
      ?? reject(reader, lexeme);
  }

  /** Null when the newline means nothing here. */
  private readNewline(lexeme: Lexeme): Token | null {
    const { reader } = this;
    const nextLine = skipBlankLines(reader.text, reader.afterHeredocs < 0 ? lexeme.start : reader.afterHeredocs);
    const token = continuesAt(reader, nextLine) ? null : (this.endLine(lexeme) ?? reader.implyIfExpected("lineBreak"));
    if (token?.type === "close" || token?.type === "textStart") return token;
    reader.position = nextLine;
    reader.afterHeredocs = -1;
    reader.onNewLine = true;
    return token;
  }

  private readSemicolon(lexeme: Lexeme): Token | null {
    const { reader } = this;
    const token = this.endLine(lexeme);
    if (token?.type === "close") return token;
    if (token === null && !allowsEmptyStatement(reader)) reject(reader, lexeme);
    reader.position = lexeme.end;
    return token;
  }

  private endLine(lexeme: Lexeme): Token | null {
    const { reader } = this;
    return reader.implyIfExpected("terminator")
      ?? reader.implyIfExpected("close")
      ?? reader.implyIfExpected("headerEnd")
      ?? reader.accept("textStart", lexeme);
  }
}

/** A line may begin with the `.` of a chained call, or with the rest of a signature. */
function continuesAt(reader: Reader, lineStart: number): boolean {
  const { text, frame, previous } = reader;
  switch (text[lineStart]) {
    case ".":
      return text[lineStart + 1] !== "." && reader.expects(".");
    case ":":
      if (frame.type !== "(" && frame.type !== "bodilessFun") return false;
      return reader.isSpaceAt(lineStart + 1) && reader.expects(":");
    case "(":
      return frame.type === "bodilessFun" && previous.type === "methodName";
    default:
      return false;
  }
}

function allowsEmptyStatement(reader: Reader): boolean {
  const { type } = reader.previous;
  return BEFORE_OPTIONAL_SEMICOLON.has(type) || (type !== "(" && reader.expects("target*"));
}

function endsBody(reader: Reader, { text }: Lexeme): boolean {
  // `def name` needs a real newline or `;`.
  return BODY_ENDS.has(text) && !(reader.previous.type === "defName" && reader.expects("("));
}
