// Colours and indents half-typed input. It never fails, so it reads lexemes and does not ask the parser.
import { HEREDOC_MARKER, heredocName } from "./tokens/heredocs.js";
import { reservedWords } from "./tokens/keywords.js";
import { isConstantName } from "./tokens/lexeme-rules.js";
import { type Lexeme, Lexer, endOfLine, matchEnd } from "./tokens/lexer.js";
import { PERCENT_LITERAL, closingDelimiter } from "./tokens/strings.js";

export type HighlightKind =
  | "keyword" | "constant" | "number" | "string" | "regex" | "symbol" | "variable" | "comment" | "name" | "punctuation";

export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly kind: HighlightKind;
}

interface Quote {
  readonly kind: HighlightKind;
  readonly opening: string;
  readonly closing: string;
  readonly interpolates: boolean;
}

const CHAR = /'(?:\\.|[^'\\\n])*'?/y;
const REGEX_OPTIONS = /[imx]*/y;
const LABEL = /:(?!:)/y;
const VALUE_KEYWORDS: ReadonlySet<string> = new Set([
  "end", "self", "nil", "true", "false", "yield", "return", "break", "next",
]);
const BLOCK_KEYWORDS: ReadonlySet<string> = new Set([
  "annotation", "begin", "case", "class", "do", "enum", "lib", "macro", "module", "struct",
]);
const MODIFIERS: ReadonlySet<string> = new Set(["if", "unless", "while", "until"]);

/** The pieces of `text` in order, without its spaces. */
export function classify(text: string): Highlight[] {
  const lexer = new Lexer(text);
  const pieces: Highlight[] = [];
  /** Open braces: the string that each interrupts, or null for a brace of code. */
  const braces: (Quote | null)[] = [];
  const heredocs: string[] = [];
  const add = (kind: HighlightKind, start: number, end: number): number => {
    if (end > start) pieces.push({ start, end, kind });
    return end;
  };
  const addQuoted = (quote: Quote, start: number, contentStart: number): number => {
    const { end, interrupted } = scanQuoted(text, quote, contentStart);
    if (interrupted) braces.push(quote);
    return add(quote.kind, start, end);
  };
  const addLexeme = (lexeme: Lexeme): number => {
    const { start, end } = lexeme;
    if (lexeme.kind === "newline") {
      return heredocs.splice(0).reduce((at, name) => add("string", at, heredocEnd(text, at, name)), end);
    }
    if (lexeme.kind !== "punctuation") return add(kindOf(text, lexeme), start, end);
    const interrupted = lexeme.text.endsWith("}") ? braces.pop() : null;
    if (interrupted) return addQuoted(interrupted, start, end);
    if (lexeme.text === "'") return add("string", start, matchEnd(CHAR, text, start));
    const last = pieces.at(-1);
    const markerEnd = mayBeginLiteral(text, lexeme, last) ? matchEnd(HEREDOC_MARKER, text, start) : -1;
    if (markerEnd >= 0) {
      heredocs.push(heredocName(text.slice(start, markerEnd)));
      return add("string", start, markerEnd);
    }
    const opened = openQuote(text, lexeme, last);
    if (opened) return addQuoted(opened.quote, start, opened.contentStart);
    for (const char of lexeme.text) if (char === "{") braces.push(null);
    return add("punctuation", start, end);
  };
  for (let at = 0; at < text.length; ) {
    const lexeme = lexer.lexemeAt(at);
    const comment = text.slice(at, lexeme.start).indexOf("#");
    if (comment >= 0) add("comment", at + comment, lexeme.start);
    at = lexeme.kind === "eof" ? text.length : addLexeme(lexeme);
  }
  return pieces;
}

/** How many blocks and brackets are open at the end of `text`. */
export function openDepth(text: string): number {
  let depth = 0;
  let last: Highlight | undefined;
  for (const piece of classify(text)) {
    const word = text.slice(piece.start, piece.end);
    const before = last ? text.slice(last.start, last.end) : "";
    if (piece.kind === "punctuation") depth += word.replace(/[^([{]/g, "").length - word.replace(/[^)\]}]/g, "").length;
    else if (piece.kind === "keyword" && word === "end") depth--;
    else if (piece.kind === "keyword" && MODIFIERS.has(word)) depth += followsValue(text, last, piece.start) ? 0 : 1;
    else if (piece.kind === "keyword" && word === "def") depth += before === "abstract" ? 0 : 1;
    else if (piece.kind === "keyword" && BLOCK_KEYWORDS.has(word)) depth++;
    else if (word === "for" && before === "{%") depth++;
    depth = Math.max(depth, 0);
    last = piece;
  }
  return depth;
}

function kindOf(text: string, { kind, text: word, start, end }: Lexeme): HighlightKind {
  if (kind === "number" || kind === "symbol") return kind;
  if (kind !== "word") return kind === "unknown" ? "punctuation" : "variable";
  if (isConstantName(word)) return "constant";
  const isMethod = text[start - 1] === "." && text[start - 2] !== ".";
  return reservedWords.has(word) && !isMethod && matchEnd(LABEL, text, end) < 0 ? "keyword" : "name";
}

function followsValue(text: string, last: Highlight | undefined, start: number): boolean {
  if (last === undefined || text.slice(last.end, start).includes("\n")) return false;
  const word = text.slice(last.start, last.end);
  if (last.kind === "punctuation") return /[)\]}]$/.test(word) || (word === "?" && text[last.start - 1] === "]");
  return last.kind === "keyword" ? VALUE_KEYWORDS.has(word) : !word.endsWith("#{");
}

/** `a / b` and `a/b` divide, while `puts /b/` passes a regex. */
function mayBeginLiteral(text: string, { start, end }: Lexeme, last: Highlight | undefined): boolean {
  if (last !== undefined && /^(?:def|\.)$/.test(text.slice(last.start, last.end))) return false;
  return (
    !followsValue(text, last, start)
    || (last?.kind === "name" && last.end < start && !/[\s=]/.test(text.slice(start + 1, end + 1)))
  );
}

function openQuote(
  text: string, lexeme: Lexeme, last: Highlight | undefined,
): { quote: Quote; contentStart: number } | null {
  const { start } = lexeme;
  const char = text[start];
  if (char !== "\"" && !mayBeginLiteral(text, lexeme, last) && char !== "`") return null;
  if ("\"`/".includes(char)) {
    return {
      quote: { kind: char === "/" ? "regex" : "string", opening: "", closing: char, interpolates: true },
      contentStart: start + 1,
    };
  }
  const contentStart = matchEnd(PERCENT_LITERAL, text, start);
  if (contentStart < 0) return null;
  const opening = text[contentStart - 1];
  const letter = text[start + 1];
  const quote: Quote = {
    kind: letter === "r" ? "regex" : "string",
    opening,
    closing: closingDelimiter(opening),
    interpolates: !"qwi".includes(letter),
  };
  return { quote, contentStart };
}

function scanQuoted(text: string, quote: Quote, start: number): { end: number; interrupted: boolean } {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (quote.interpolates && text.startsWith("#{", at)) return { end: at + 2, interrupted: true };
    else if (text[at] === quote.closing) {
      if (depth-- === 0) {
        return { end: quote.kind === "regex" ? matchEnd(REGEX_OPTIONS, text, at + 1) : at + 1, interrupted: false };
      }
    } else if (text[at] === quote.opening) depth++;
  }
  return { end: text.length, interrupted: false };
}

function heredocEnd(text: string, start: number, name: string): number {
  for (let line = start; line < text.length; line = endOfLine(text, line) + 1) {
    if (text.slice(line, endOfLine(text, line)).trim() === name) return endOfLine(text, line);
  }
  return text.length;
}
