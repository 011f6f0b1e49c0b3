// Macro text is not parsed. It is skimmed for tags, for `%fresh` variables and for the `end` of its macro, and to find
// those, strings, comments and block keywords must be told apart.
import { HEREDOC_MARKER, heredocName } from "./heredocs.js";
import { NAME } from "./lexeme-rules.js";
import { endOfLine, matchEnd } from "./lexer.js";
import { PERCENT_LITERAL, closingDelimiter } from "./strings.js";

/** A string, or the `#{ }` code inside one. */
interface Quote {
  readonly opening: string;
  readonly closing: string;
  readonly heredoc?: string;
  readonly kind: "string" | "raw" | "code";
  depth: number;
}

export interface MacroText {
  /** Without the backslashes of `\{` and `\%`. */
  readonly value: string;
  readonly end: number;
}

const WORD = new RegExp(`${NAME}[?!]?`, "y");
export const MACRO_VAR = new RegExp(`%(?![qQwWirx][([{<|])${NAME}`, "y");
const CHAR = /'(?:\\.[^'\n]{0,9}|[^\\'\n]{1,2})'/y;
const LABEL = /:(?!:)/y;
const ALWAYS_OPENS: ReadonlySet<string> = new Set(["begin", "case", "do"]);
const OPENS_BEFORE_NAME: ReadonlySet<string> = new Set([
  "annotation", "class", "def", "enum", "fun", "lib", "macro", "module", "struct", "union",
]);
const OPENS_UNLESS_MODIFIER: ReadonlySet<string> = new Set(["if", "unless", "while", "until"]);
const DEFINED_NAME = /[ \t]+(?!=\s|:\s)[^\s,)]/y;
const SELECT_BODY = /[ \t]*[\n;]/y;
const LOOK_BEHIND = 200;
const BEFORE_OPERAND = /(?:^|[\n;=([{,|&%:]|\b(?:else|then|do|begin))[ \t]*$/;

export class MacroTextScanner {
  private readonly blocks: string[] = [];
  private origin = -1;
  private readonly heredocsAhead: string[] = [];

  /** Only a macro's own text can hold its `end`; keywords between `{% if %}` and `{% end %}` need not balance. */
  constructor(
    private readonly text: string,
    private readonly endsAtKeyword: boolean,
    private readonly quotes: Quote[] = [],
    private inComment = false,
  ) {}

  /** A scanner for the text inside a control tag, which may stand in a string or a comment. */
  branch(): MacroTextScanner {
    return new MacroTextScanner(this.text, false, this.quotes.map((quote) => ({ ...quote })), this.inComment);
  }

  /** Stops before a tag, a macro variable, the macro's `end` or the end of the source. */
  scan(start: number): MacroText {
    const { text } = this;
    if (this.origin < 0) this.origin = start;
    let value = "";
    let copied = start;
    let at = start;
    while (at < text.length && !this.stopsAt(at)) {
      if (text[at] === "\\" && (text[at + 1] === "{" || text[at + 1] === "%")) {
        value += text.slice(copied, at);
        copied = at + 1;
        at = text.startsWith("{%", copied) ? at + 3 : this.step(copied);
      } else at = this.step(at);
    }
    const end = Math.min(at, text.length);
    return { value: value + text.slice(copied, end), end };
  }

  private stopsAt(at: number): boolean {
    const { text } = this;
    const char = text[at];
    if (char === "{") return text[at + 1] === "{" || text[at + 1] === "%";
    if ((char !== "%" && char !== "e") || !this.inCode()) return false;
    if (char === "%") return matchEnd(MACRO_VAR, text, at) >= 0;
    return this.endsAtKeyword && this.blocks.length === 0 && this.keywordAt(at, matchEnd(WORD, text, at)) === "end";
  }

  private inCode(): boolean {
    return !this.inComment && (this.quotes.length === 0 || this.quotes[this.quotes.length - 1].kind === "code");
  }

  private step(at: number): number {
    const quote = this.quotes.at(-1);
    if (this.text[at] === "\n") return this.startLine(at + 1);
    if (this.inComment) return at + 1;
    return quote === undefined || quote.kind === "code" ? this.stepInCode(at) : this.stepInQuote(quote, at);
  }

  private startLine(at: number): number {
    this.inComment = false;
    const marker = this.inCode() ? this.heredocsAhead.shift() : undefined;
    if (marker !== undefined) {
      const kind = marker.endsWith("'") ? "raw" : "string";
      this.quotes.push({ opening: "", closing: "", heredoc: heredocName(marker), kind, depth: 0 });
    }
    const terminator = this.quotes.at(-1)?.heredoc;
    if (terminator === undefined) return at;
    const lineEnd = endOfLine(this.text, at);
    if (this.text.slice(at, lineEnd).trim() !== terminator) return at;
    this.quotes.pop();
    return lineEnd;
  }

  private stepInQuote(quote: Quote, at: number): number {
    const { text } = this;
    if (text.startsWith("\\#{", at)) return at + 3;
    if (text[at] === "\\" && quote.kind !== "raw") return text[at + 1] === "\n" ? at + 1 : at + 2;
    if (text.startsWith("#{", at) && quote.kind !== "raw") {
      this.quotes.push({ opening: "{", closing: "}", kind: "code", depth: 0 });
      return at + 2;
    }
    this.countDelimiter(quote, text[at]);
    return at + 1;
  }

  private countDelimiter(quote: Quote, char: string): void {
    if (char === quote.closing) {
      if (quote.depth-- === 0) this.quotes.pop();
    } else if (char === quote.opening) quote.depth++;
  }

  private stepInCode(at: number): number {
    const { text } = this;
    switch (text[at]) {
      case " ":
        return at + 1;
      case "#":
        this.inComment = this.quotes.length === 0;
        return at + 1;
      case "\"":
        this.quotes.push({ opening: "", closing: "\"", kind: "string", depth: 0 });
        return at + 1;
      case "'":
        return Math.max(matchEnd(CHAR, text, at), at + 1);
      case "\\":
        return text[at + 1] === "\"" ? at + 2 : at + 1;
      case "%":
        return this.openPercentLiteral(at);
      case "<": {
        const end = matchEnd(HEREDOC_MARKER, text, at);
        if (end >= 0) this.heredocsAhead.push(text.slice(at, end));
        return Math.max(end, at + 1);
      }
      case "{": case "}":
        if (this.quotes.length > 0) this.countDelimiter(this.quotes[this.quotes.length - 1], text[at]);
        return at + 1;
      default: {
        const end = matchEnd(WORD, text, at);
        if (end >= 0 && this.endsAtKeyword) this.countKeyword(at, end);
        return Math.max(end, at + 1);
      }
    }
  }

  private openPercentLiteral(at: number): number {
    const { text } = this;
    const end = matchEnd(PERCENT_LITERAL, text, at);
    // In `def %(other)` and `a.%(b)` it is a method's name.
    if (end < 0 || /(?:def |[.:])$/.test(text.slice(Math.max(0, at - 4), at))) return at + 1;
    const opening = text[end - 1];
    const kind = "qwi".includes(text[at + 1]) ? "raw" : "string";
    this.quotes.push({ opening, closing: closingDelimiter(opening), kind, depth: 0 });
    return end;
  }

  /** Empty for a word that is a method, a variable, a symbol or a label. */
  private keywordAt(start: number, end: number): string {
    const { text } = this;
    const isMarked =
      ".@:$".includes(text[start - 1])
      || /\bdef $/.test(text.slice(Math.max(0, start - 5), start))
      || matchEnd(LABEL, text, end) >= 0;
    return isMarked ? "" : text.slice(start, end);
  }

  private countKeyword(start: number, end: number): void {
    const word = this.keywordAt(start, end);
    if (word === "end") this.blocks.pop();
    else if (this.opensBlock(word, start, end)) this.blocks.push(word);
  }

  private opensBlock(word: string, start: number, end: number): boolean {
    const { text } = this;
    if (ALWAYS_OPENS.has(word)) return true;
    if (word === "select") return matchEnd(SELECT_BODY, text, end) >= 0;
    if (word !== "for" && !OPENS_UNLESS_MODIFIER.has(word) && !OPENS_BEFORE_NAME.has(word)) return false;
    const before = text.slice(Math.max(this.origin, start - LOOK_BEHIND), start);
    if (word === "for") return /\{%\s*$/.test(before);
    if (OPENS_UNLESS_MODIFIER.has(word)) return BEFORE_OPERAND.test(before);
    if (word === "def" && /\babstract[ \t]+$/.test(before)) return false;
    if (word === "fun" && this.blocks.includes("lib")) return false;
    return matchEnd(DEFINED_NAME, text, end) >= 0;
  }
}
