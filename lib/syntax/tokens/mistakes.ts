// Slips that deserve better than "unexpected token": pasted text, older Crystal, and habits from other languages.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Lexeme } from "./lexer.js";
import type { Reader } from "./reader.js";

const CONFUSABLES: readonly (readonly [RegExp, name: string, plain: string])[] = [
  [/[\u201c-\u201f]/, "curly quote", "\""],
  [/[\u2018-\u201b]/, "curly quote", "'"],
  [/[\u00a0\u2007\u202f]/, "non-breaking space", " "],
  [/[\u200b\u2060\ufeff]/, "zero-width space", ""],
  [/[\u2000-\u200a\u205f\u3000]/, "typographic space", " "],
];
const TYPE_AHEAD = /[ \t]+((?:::)?[A-Z][\w:]*(?:\([^\n)]*\))?)/y;

export function rejectKnownMistake(reader: Reader, lexeme: Lexeme): void {
  if (lexeme.kind === "unknown") rejectConfusable(reader, lexeme);
  rejectOutdated(reader, lexeme);
  const message = habit(reader, lexeme);
  if (message !== null) fail("unexpected-token", message, reader.span(lexeme.start, lexeme.end));
}

function rejectConfusable(reader: Reader, { text, start, end }: Lexeme): void {
  const match = CONFUSABLES.find(([pattern]) => pattern.test(text));
  if (match === undefined) return;
  const [, name, replacement] = match;
  const span = reader.span(start, end);
  const code = text.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const message = replacement === "" ? "Delete it." : `Write a plain ${replacement === " " ? "space" : replacement} instead.`;
  fail("confusable-character", `unexpected ${name} (U+${code})`, span, {
    notes: ["Web pages and word processors put these in place of the plain characters."],
    fix: { message, edit: { span, replacement } },
  });
}

function rejectOutdated(reader: Reader, { text, start, end }: Lexeme): void {
  const { previous } = reader;
  const rewrite = (from: number, to: number, replacement: string, message: string): never =>
    fail("outdated-syntax", `unexpected token: ${JSON.stringify(text)}`, reader.span(start, end), {
      fix: { message, edit: { span: reader.span(from, to), replacement } },
    });
  TYPE_AHEAD.lastIndex = end;
  const type = TYPE_AHEAD.exec(reader.text);
  if (type && text === "::") rewrite(start, end, ":", `A type is now declared with one colon: \`${previous.text} : ${type[1]}\`.`);
  if (type && (text === "as" || text === "as?")) {
    const call = `.${text}(${type[1]})`;
    rewrite(previous.end, end + type[0].length, call, `A cast is now written as a call: \`${previous.text || "value"}${call}\`.`);
  }
  if (previous.type === "defName" && previous.text === "def" && reader.frame.type === "macro") {
    rewrite(reader.frame.opener?.start ?? start, previous.end, "def", "`macro def` is now plain `def`: a method that mentions `@type` in macro code is typed for each subclass.");
  }
}

/** `def size():Int32` would otherwise be a def whose body begins with a symbol. */
export function isCrampedReturnType({ frame, previous }: Reader, { kind }: Lexeme): boolean {
  return kind === "symbol" && frame.type === "def" && (previous.type === ")" || previous.type === "defName");
}

function habit(reader: Reader, lexeme: Lexeme): string | null {
  const { kind, text, start } = lexeme;
  const { previous, frame } = reader;
  if (text === "while" || text === "until") return `trailing \`${text}\` is not supported`;
  if (text === "else" && frame.type === "begin") return "'else' is useless without 'rescue'";
  if (previous.type === "defName" && frame.type === "macro" && text === ".") return "macro can't have a receiver";
  if (previous.type === "macro" && kind === "word") return "macro can't have a receiver";
  if (text === ":" && frame.type === "(" && frame.parent?.type === "def") {
    return "the syntax for a parameter with a default value V and type T is `param : T = V`";
  }
  if (isCrampedReturnType(reader, lexeme)) return "a space is mandatory between ':' and return type";
  if (previous.type === "defName" && text !== "end" && (kind === "word" || kind === "instanceVar" || "*&".includes(text))) {
    return `parentheses are mandatory for ${frame.type === "macro" ? "macro" : "def"} parameters`;
  }
  if (previous.type === "parameter" && kind === "symbol") return "space required after colon in type restriction";
  if (previous.type === "." && kind === "number" && reader.isSpaceAt(start - 2)) return ".1 style number literal is not supported, put 0 before dot";
  if (text === "=" && frame.type === "(" && reader.expects("lineBreak")) return "splat parameter can't have default value";
  return null;
}
