// Words the error for a lexeme that the grammar has no use for.
import { type Details, fail } from "../../diagnostics/diagnostic.js";
import { failIncomplete } from "../errors.js";
import type { Lexeme } from "./lexer.js";
import { rejectKnownMistake } from "./mistakes.js";
import type { Frame } from "./nesting.js";
import type { Reader } from "./reader.js";
import type { TokenType } from "./token-types.js";

const UNTERMINATED = new Map<TokenType, string>([
  ["(", "unterminated parenthesized expression"],
  ["call(", "unterminated call"],
  ["[", "unterminated array literal"],
  ["{", "unterminated tuple literal"],
  ["stringHead", "Unterminated string interpolation"],
]);
const CLOSERS: readonly TokenType[] = [")", "]", "}", "}}", "%}"];
const NAMES: readonly (readonly [TokenType, string])[] = [["const", "CONST"], ["methodName", "IDENT"], ["defName", "IDENT"]];

export function reject(reader: Reader, lexeme: Lexeme): never {
  const span = reader.span(lexeme.start, lexeme.end);
  if (lexeme.kind === "eof") {
    const end = reader.text.trimEnd().length;
    failIncomplete("unterminated", headlineAtEnd(reader), reader.span(end, end), openedAt(reader.frame));
  }
  rejectKnownMistake(reader, lexeme);
  if (lexeme.kind === "unknown") fail("unexpected-token", `unknown token: '${lexeme.text}'`, span);
  const isCloser = lexeme.text === "end" || CLOSERS.includes(lexeme.text as TokenType);
  fail("unexpected-token", headline(reader, lexeme), span, isCloser ? openedAt(reader.frame) : {});
}

function headline(reader: Reader, { text }: Lexeme): string {
  const name = reader.expects("number") || reader.expects("self") ? undefined : NAMES.find(([type]) => reader.expects(type));
  return name ? `expecting token '${name[1]}', not '${text}'` : `unexpected token: ${JSON.stringify(text)}`;
}

function headlineAtEnd(reader: Reader): string {
  if (reader.expects("end")) return "expecting identifier 'end', not 'EOF'";
  const closer = CLOSERS.find((type) => reader.expects(type));
  if (reader.frame.type === "block{" && closer) return "expecting token '}', not 'EOF'";
  return UNTERMINATED.get(reader.frame.type) ?? (closer ? `expecting token '${closer}', not 'EOF'` : "unexpected token: EOF");
}

function openedAt({ opener }: Frame): Details {
  if (opener === null || opener.text === "") return {};
  return { labels: [{ span: opener.span, message: `this \`${opener.text}\` is still open` }] };
}
