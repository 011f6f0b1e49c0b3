import type { Source, Span } from "../source.js";
import type { Frame } from "./nesting.js";
import type { Binding } from "./scope.js";
import type { StringPiece } from "./strings.js";
import type { TokenType } from "./token-types.js";

export class Token {
  /** The local variable that a name refers to, or that an `=` assigns. */
  binding: Binding | null = null;
  piece: StringPiece | null = null;

  constructor(
    readonly type: TokenType,
    /** For a label, symbol or character, the text without its punctuation and escapes. */
    readonly text: string,
    readonly source: Source,
    readonly start: number,
    readonly end: number,
    /** The innermost construct that was open when the token began. */
    readonly frame: Frame,
  ) {}

  get span(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }
}
