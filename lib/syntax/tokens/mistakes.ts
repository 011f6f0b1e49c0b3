// Slips that deserve better than "unexpected token": pasted text, older Crystal, and habits from other languages.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Lexeme } from "./lexer.js";
import type { Reader } from "./reader.js";

const CONFUSABLES: readonly (readonly [RegExp, name: string, plain: string])[] = [
  [/[\u201c-\u201f]/, "curly quote", "\""],
  [/[\u2018-\u201b]/, "curly quote", "'"],
  [/[\u00a0\u2007\u202f]/, "non-breaking space", " "],
  [/[\u200b-\u200f\u2060\ufeff]/, "invisible character", ""],
  [/[\u2000-\u200a\u205f\u3000]/, "typographic space", " "],
];
const STATEMENT_END = /[ \t]*(?:[\n;#)\]},]|(?:if|unless|end)\b|$)/y;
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
  const message =
    replacement === "" ? "Delete it." : `Write a plain ${replacement === " " ? "space" : replacement} instead.`;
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
  if (type && text === "::") {
    rewrite(start, end, ":", `A type is now declared with one colon: \`${previous.text} : ${type[1]}\`.`);
  }
  if (type && (text === "as" || text === "as?")) {
    const call = `.${text}(${type[1]})`;
    rewrite(
      previous.end,
      end + type[0].length,
      call,
      `A cast is now written as a call: \`${previous.text || "value"}${call}\`.`,
    );
  }
  if (previous.type === "defName" && previous.text === "def" && reader.frame.type === "macro") {
    rewrite(
      reader.frame.opener?.start ?? start,
      previous.end,
      "def",
      "`macro def` is now plain `def`: a method that mentions `@type` in macro code is typed for each subclass.",
    );
  }
}

/** `def size():Int32` would otherwise be a def whose body begins with a symbol. */
export function isCrampedReturnType({ frame, previous }: Reader, { kind }: Lexeme): boolean {
  return kind === "symbol" && frame.type === "def" && (previous.type === ")" || previous.type === "defName");
}

function habit(reader: Reader, lexeme: Lexeme): string | null {
  const { text, end } = lexeme;
  const { previous, frame } = reader;
  if (text === "while" || text === "until") return `trailing \`${text}\` is not supported`;
  if (text === "else" && reader.expects("rescue")) return "'else' is useless without 'rescue'";
  if (text === "." && /\d/.test(reader.text[end] ?? "")) {
    return ".1 style number literal is not supported, put 0 before dot";
  }
  if (text === "}" && previous.type === "{") return "for empty hashes use '{} of KeyType => ValueType'";
  if (text === ")" && frame.parent?.type === "typeof" && previous.type === "(") return "missing typeof argument";
  if (text === "<<" && reader.text[end] === "-") return "heredoc identifier starts with invalid character";
  if (previous.type === "require") {
    return text === "\"" ? "interpolation not allowed in require" : `expected string literal for require, not ${text}`;
  }
  if (
    previous.type === "respondsTo"
    || (previous.type === "call(" && reader.expects("symbol") && !reader.expects("nil"))
  ) {
    return "expected symbol";
  }
  return habitInDefinition(reader, lexeme);
}

function habitInDefinition(reader: Reader, lexeme: Lexeme): string | null {
  const { kind, text } = lexeme;
  const { previous, frame } = reader;
  const hasReceiver = previous.type === "defName" ? text === "." : previous.type === "macro" && kind === "word";
  if (frame.type === "macro" && hasReceiver) return "macro can't have a receiver";
  if (isCrampedReturnType(reader, lexeme)) return "a space is mandatory between ':' and return type";
  const isParameter =
    (kind === "word" && text !== "end") || kind === "instanceVar" || kind === "classVar" || /^[*&]/.test(text);
  if (previous.type === "defName" && isParameter && (frame.type === "def" || frame.type === "macro")) {
    return `parentheses are mandatory for ${frame.type} parameters`;
  }
  if (frame.type !== "(" || (frame.parent?.type !== "def" && frame.parent?.type !== "bodilessDef")) return null;
  if (previous.type === "parameter" && kind === "symbol") return "space required after colon in type restriction";
  if (text === ":") return "the syntax for a parameter with a default value V and type T is `param : T = V`";
  if (text !== "=" || previous.type !== "parameter" || reader.text[previous.start - 1] !== "*") return null;
  return `${reader.text[previous.start - 2] === "*" ? "double " : ""}splat parameter can't have default value`;
}

/** `count++` would otherwise wait for the operand of its second `+`. */
export function rejectIncrement(reader: Reader, { text, start, end }: Lexeme): void {
  const { previous } = reader;
  if (
    previous.type !== "operator"
    || previous.text !== text
    || previous.end !== start
    || !reader.sees(STATEMENT_END, end)
  ) {
    return;
  }
  const span = reader.span(previous.start, end);
  const message = `postfix ${text === "+" ? "increment" : "decrement"} is not supported, use \`exp ${text}= 1\``;
  fail("unexpected-token", message, span, {
    fix: { message: `Write \`${text}= 1\`.`, edit: { span, replacement: ` ${text}= 1` } },
  });
}
