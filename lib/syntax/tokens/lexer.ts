// Splits code into lexemes without regard to context. Strings and macro text are scanned by their own modules.
import moo from "moo";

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
  index: number;
  clone(): MooLexer;
}

// Any character beyond ASCII may be in a name, except spaces and the quotes that word processors put in.
const WIDE =
  "\\u00a1-\\u1fff\\u2010-\\u2017\\u2020-\\u2027\\u2030-\\u205e\\u2061-\\u2fff\\u3001-\\ufefe\\uff00-\\uffff";
export const NAME = `[A-Za-z_${WIDE}][\\w${WIDE}]*`;
/** The `!` of `a!=b` and the `=` of `:a=>b` belong to the operator. */
const NAME_SUFFIX = "(?:[?!](?!=(?![=~>])))?";
const SETTER_SUFFIX = "=(?![=~>])";
export const NUMBER = "0[xob]\\w*|\\d[\\d_]*(?:\\.\\d[\\d_]*)?(?:[eE][-+]?\\d[\\d_]*)?(?:[iuf]\\d+)?";
export const OPERATOR_NAME = "\\[\\][?=]?|<=>|===?|=~|![=~]?|<[<=]?|>[>=]?|&\\*\\*|&[-+*]|\\*\\*?|//?|[-+%&|^~`]";

const ASSIGNING_OPERATOR = "\\*\\*|//|<<|>>|&&|\\|\\||&\\*\\*|&[-+*]|[-+*/%&|^<>]";
const LONG_PUNCTUATION = "\\{[{%]|%\\}|@\\[|\\.\\.?\\.?|::?|->|=>|<=>|===?|=~|![=~]?|&(?=->)";

const prototype = moo.compile({
  word: new RegExp(`[A-Z][\\w${WIDE}]*|${NAME}${NAME_SUFFIX}`),
  number: new RegExp(NUMBER),
  symbol: new RegExp(`:(?:${NAME}(?:${SETTER_SUFFIX}|${NAME_SUFFIX})|(?!\`)(?:${OPERATOR_NAME}))`),
  instanceVar: new RegExp(`@${NAME}`),
  classVar: new RegExp(`@@${NAME}`),
  global: new RegExp(`\\$(?:[~?]|\\d+\\??|${NAME})`),
  punctuation: new RegExp(`${LONG_PUNCTUATION}|(?:${ASSIGNING_OPERATOR})=?|[()[\\]{},;?=~"'\`]`),
  unknown: { match: /[^]/, lineBreaks: true },
}) as MooLexer;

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

export function isConstantName(name: string): boolean {
  const code = name.charCodeAt(0);
  return code < 128 ? code >= 65 && code <= 90 : /^[\p{Lu}\p{Lt}]/u.test(name);
}

/** Where a match of the sticky `pattern` at `position` ends; -1 if there is none. */
export function matchEnd(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
