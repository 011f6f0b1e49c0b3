// Splits code into lexemes without regard to context. Strings and macro text are scanned by their own modules.
import moo from "moo";
import { lexerState } from "./compiled-lexer.js";

export type LexemeKind =
  | "word" | "number" | "instanceVar" | "classVar" | "global"
  | "symbol" | "punctuation" | "newline" | "unknown" | "eof";

export interface Lexeme {
  readonly kind: LexemeKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Moo's typings leave these out. */
interface MooLexer extends moo.Lexer {
  readonly states: { readonly start: object };
  index: number;
  clone(): MooLexer;
}

// Compiling the rules takes two milliseconds, so an empty lexer is given what the build made of them.
const prototype = moo.compile({}) as MooLexer;
Object.assign(prototype.states.start, lexerState);

export class Lexer {
  private readonly moo = prototype.clone();

  constructor(private readonly text: string) {
    this.moo.reset(text);
  }

  /** The first lexeme at or after `position`. */
  lexemeAt(position: number): Lexeme {
    const start = skipSpaces(this.text, position);
    if (this.text.charCodeAt(start) === NEWLINE) return { kind: "newline", text: "\n", start, end: start + 1 };
    this.moo.index = start;
    const match = this.moo.next();
    if (match === undefined) return { kind: "eof", text: "", start, end: start };
    return { kind: match.type as LexemeKind, text: match.text, start, end: start + match.text.length };
  }
}

const TAB = 9;
const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const HASH = 35;
const BACKSLASH = 92;

/** Passes spaces, a comment and escaped newlines. */
function skipSpaces(text: string, position: number): number {
  for (let at = position; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === TAB || code === RETURN) continue;
    if (code === HASH) return endOfLine(text, at);
    if (code === BACKSLASH && (at + 1 === text.length || text.charCodeAt(at + 1) === NEWLINE)) at++;
    else return at;
  }
  return text.length;
}

export function skipBlankLines(text: string, position: number): number {
  let at = skipSpaces(text, position);
  while (text.charCodeAt(at) === NEWLINE) at = skipSpaces(text, at + 1);
  return at;
}

export function endOfLine(text: string, position: number): number {
  const newline = text.indexOf("\n", position);
  return newline < 0 ? text.length : newline;
}

/** Where a match of the sticky `pattern` at `position` ends; -1 if there is none. */
export function matchEnd(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
