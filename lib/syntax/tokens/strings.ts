// Scans the text of a quoted literal, from its start or an interpolation to the next interpolation or its end.
import { fail } from "../../diagnostics/diagnostic.js";
import { failIncomplete } from "../errors.js";
import type { Span } from "../source.js";
import { joinBytes, readEscape } from "./escapes.js";
import type { Heredoc } from "./heredocs.js";
import { matchEnd } from "./lexer.js";

export type StringForm = "string" | "raw" | "symbol" | "command" | "regex" | "words" | "rawWords" | "symbols";

export interface StringPiece {
  readonly scanner: StringScanner;
  /** One text; in a list of words, the texts between its spaces, some of them empty. */
  readonly parts: readonly string[];
  readonly end: number;
  readonly isLast: boolean;
  /** The letters after a regex. */
  readonly options: string;
}

export const PERCENT_LITERAL = /%[qQwWirx]?[([{<|]/y;
const PLAIN_TEXT = /[^\\#\n"`/()[\]{}<>|]+/y;
const PLAIN_WORD = /[^\\#\s()[\]{}<>|]+/y;
const SPACES = /\s*/y;
const LETTERS = /[a-zA-Z]*/y;

const UNTERMINATED: Readonly<Record<StringForm, string>> = {
  string: "Unterminated string literal",
  raw: "Unterminated string literal",
  symbol: "unterminated quoted symbol",
  command: "Unterminated command literal",
  regex: "Unterminated regular expression",
  words: "Unterminated string array literal",
  rawWords: "Unterminated string array literal",
  symbols: "Unterminated symbol array literal",
};

export function closingDelimiter(opening: string): string {
  return ")]}>|"["([{<|".indexOf(opening)];
}

export function isWordList(form: StringForm): boolean {
  return form === "words" || form === "rawWords" || form === "symbols";
}

export class StringScanner {
  readonly contentStart: number;
  private readonly interpolates: boolean;
  /** How many of the literal's own opening delimiters are open inside it. */
  private depth = 0;

  constructor(
    readonly opener: Span,
    readonly form: StringForm,
    private readonly opening: string,
    private readonly closing: string,
    readonly heredoc: Heredoc | null = null,
  ) {
    this.contentStart = heredoc?.start ?? opener.end;
    this.interpolates = form === "string" || form === "command" || form === "regex" || form === "words";
  }

  scan(start: number): StringPiece {
    const { heredoc } = this;
    const { text } = this.opener.source;
    const splits = isWordList(this.form);
    const parts: string[] = [];
    let part = "";
    let at = heredoc && start === heredoc.start ? heredoc.skipIndent(start) : start;
    while (!heredoc || at < heredoc.end) {
      const plainEnd = matchEnd(splits ? PLAIN_WORD : PLAIN_TEXT, text, at);
      if (plainEnd >= 0) {
        part += text.slice(at, plainEnd);
        at = plainEnd;
        continue;
      }
      if (at >= text.length) failIncomplete("unterminated", UNTERMINATED[this.form], this.opener);
      const char = text[at];
      if (char === this.closing && this.depth-- === 0) break;
      if (char === "#" && text[at + 1] === "{" && this.interpolates) return this.piece([...parts, part], at + 2, false);
      if (char === "\\") {
        const { value, end } = this.escape(at);
        part += value;
        at = end;
      } else if (splits && /\s/.test(char)) {
        parts.push(part);
        part = "";
        at++;
      } else {
        if (char === this.opening && char !== this.closing) this.depth++;
        part += char;
        at = char === "\n" && heredoc ? heredoc.skipIndent(at + 1) : at + 1;
      }
    }
    parts.push(part);
    return this.piece(parts, at + 1, true);
  }

  private piece(parts: readonly string[], end: number, isLast: boolean): StringPiece {
    const options = isLast && this.form === "regex" ? this.regexOptions(end) : "";
    return { scanner: this, parts: parts.map(joinBytes), end: end + options.length, isLast, options };
  }

  private regexOptions(start: number): string {
    const { source } = this.opener;
    const options = source.text.slice(start, matchEnd(LETTERS, source.text, start));
    const unknown = /[^imx]/.exec(options);
    if (unknown) {
      fail("invalid-literal", `unknown regex option: ${unknown[0]}`, { source, start, end: start + options.length });
    }
    return options;
  }

  private escape(at: number): { readonly value: string; readonly end: number } {
    const { source } = this.opener;
    const next = source.text[at + 1] ?? "";
    const kept = { value: `\\${next}`, end: at + 2 };
    const bare = { value: next, end: at + 2 };
    switch (this.form) {
      case "raw":
        return { value: "\\", end: at + 1 };
      case "regex":
        return next === "/" || /\s/.test(next) ? bare : kept;
      case "rawWords":
      case "symbols":
        return /\s/.test(next) || next === this.opening || next === this.closing ? bare : kept;
      default:
        if (next !== "\n" || this.form === "words") return readEscape(source, at);
        return { value: "", end: Math.min(matchEnd(SPACES, source.text, at + 2), this.heredoc?.end ?? Infinity) };
    }
  }
}
