// Recognises the start of each quoted form, and turns the pieces of its text into tokens.
import { fail } from "../../diagnostics/diagnostic.js";
import { failIncomplete } from "../errors.js";
import { readEscape } from "./escapes.js";
import { openHeredoc } from "./heredocs.js";
import type { Lexeme } from "./lexer.js";
import { isLabel } from "./names.js";
import type { Reader } from "./reader.js";
import { PERCENT_LITERAL, type StringForm, type StringPiece, StringScanner, closingDelimiter } from "./strings.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";

const HEREDOC = /<<-['\w\u00a1-\uffff]/y;
const PERCENT_FORMS = new Map<string, StringForm>([
  ["q", "raw"], ["Q", "string"], ["w", "rawWords"], ["W", "words"], ["i", "symbols"], ["r", "regex"], ["x", "command"],
]);
const QUOTE_FORMS = new Map<string, StringForm>([["\"", "string"], ["`", "command"], ["/", "regex"]]);

export function beginsPercentLiteral(reader: Reader, start: number): boolean {
  return reader.sees(PERCENT_LITERAL, start);
}

export function beginsHeredoc(reader: Reader, start: number): boolean {
  return reader.sees(HEREDOC, start);
}

export function readString(reader: Reader, { text, start }: Lexeme): Token | null {
  const isQuote = text === "\"";
  const mayContinue = isQuote || (text === "%" && beginsPercentLiteral(reader, start));
  if (mayContinue && reader.expects("adjacent") && reader.text.slice(reader.position, start).includes("\\\n")) {
    return reader.imply("adjacent");
  }
  const mayName = isQuote && (reader.expects("label") || reader.expects("externalName"));
  const scanner = mayName || reader.expects("string") ? openString(reader, start) : null;
  if (scanner === null) return null;
  const piece = scanner.scan(scanner.contentStart);
  if (!piece.isLast) return reader.expects("stringHead") ? takePiece(reader, "stringHead", start, piece) : null;
  if (mayName && reader.expects("externalName")) return reader.take("externalName", piece.parts[0], start, piece.end);
  if (mayName && isLabel(reader, piece.end)) return reader.take("label", piece.parts[0], start, piece.end + 1);
  return reader.expects("string") ? takePiece(reader, "string", start, piece) : null;
}

function openString(reader: Reader, start: number): StringScanner | null {
  const { text } = reader;
  const quoted = QUOTE_FORMS.get(text[start]);
  if (quoted !== undefined) return new StringScanner(reader.span(start, start + 1), quoted, "", text[start]);
  if (text[start] === "<") return beginsHeredoc(reader, start) ? openHeredoc(reader, start) : null;
  if (!beginsPercentLiteral(reader, start)) return null;
  const form = PERCENT_FORMS.get(text[start + 1]);
  const contentStart = start + (form === undefined ? 2 : 3);
  const opening = text[contentStart - 1];
  return new StringScanner(reader.span(start, contentStart), form ?? "string", opening, closingDelimiter(opening));
}

/** Goes on after the `}` of an interpolation. */
export function resumeString(reader: Reader, scanner: StringScanner, position: number): Token {
  const piece = scanner.scan(position);
  return takePiece(reader, piece.isLast ? "stringTail" : "stringMiddle", position - 1, piece);
}

/** A heredoc's tokens stand where its marker does, and reading goes on from there. */
function takePiece(reader: Reader, type: TokenType, start: number, piece: StringPiece): Token {
  const { heredoc, opener } = piece.scanner;
  const token = heredoc ? reader.take(type, "", opener.start, opener.end) : reader.take(type, "", start, piece.end);
  if (heredoc) reader.afterHeredocs = piece.isLast ? heredoc.nextLine : -1;
  if (heredoc && !piece.isLast) reader.position = piece.end;
  token.piece = piece;
  return token;
}

export function readQuotedSymbol(reader: Reader, start: number): Token | null {
  if (reader.text[start + 1] !== "\"" || !reader.expects("symbol")) return null;
  const piece = new StringScanner(reader.span(start, start + 2), "symbol", "", "\"").scan(start + 2);
  return reader.take("symbol", piece.parts[0], start, piece.end);
}

export function readChar(reader: Reader, start: number): Token {
  const { text, source } = reader;
  const codePoint = text.codePointAt(start + 1);
  if (codePoint === undefined) {
    failIncomplete("unterminated", "unterminated char literal", reader.span(start, start + 1));
  }
  let value = String.fromCodePoint(codePoint);
  let end = start + 1 + value.length;
  if (value === "'") {
    fail("invalid-literal", "invalid empty char literal (did you mean '\\''?)", reader.span(start, end));
  }
  if (value === "\\") {
    if (!/^['\\abefnrtv0u]$/.test(text[end] ?? "")) {
      fail("invalid-literal", `invalid char escape sequence '\\${text[end] ?? ""}'`, reader.span(start, end + 1));
    }
    ({ value, end } = text[end] === "0" ? { value: "\0", end: end + 1 } : readEscape(source, start + 1));
  }
  if (text[end] !== "'" || Array.from(value).length !== 1) {
    fail("invalid-literal", "unterminated char literal, use double quotes for strings", reader.span(start, end));
  }
  return reader.take("char", value, start, end + 1);
}
