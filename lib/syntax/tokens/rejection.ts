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
const CONTINUATIONS: ReadonlySet<string> = new Set([
  "end", "else", "elsif", "when", "in", "then", "do", "rescue", "ensure", "}", "]", "%}",
]);
/** Where nothing else would do, the headline names the token. */
const ONLY_CHOICES = new Map<TokenType, string>([
  ["const", "CONST"], ["methodName", "IDENT"], ["defName", "IDENT"], ["equals", "="], ["ternary:", ":"], ["=>", "=>"],
  ["annotation]", "]"], ["}}", "}"], ["%}", "%}"],
]);

export function reject(reader: Reader, lexeme: Lexeme): never {
  const span = reader.span(lexeme.start, lexeme.end);
  if (lexeme.kind === "eof") {
    const end = reader.text.trimEnd().length;
    failIncomplete("unterminated", headlineAtEnd(reader), reader.span(end, end), openedAt(reader.frame));
  }
  rejectKnownMistake(reader, lexeme);
  if (lexeme.kind === "unknown") fail("unexpected-token", `unknown token: '${lexeme.text}'`, span);
  if (reader.frame.type === "{{" && !reader.frame.parent?.text) {
    fail("unexpected-token", headline(reader, lexeme), span, {
      notes: ["`{{` begins a macro expression. To nest tuples or hashes, part the braces: `{ {1, 2}, {3, 4} }`."],
    });
  }
  const isCloser = lexeme.text === "end" || CLOSERS.includes(lexeme.text as TokenType);
  fail("unexpected-token", headline(reader, lexeme), span, isCloser ? openedAt(reader.frame) : {});
}

function headline(reader: Reader, { text }: Lexeme): string {
  const unexpected = `unexpected token: ${JSON.stringify(text)}`;
  const { type } = reader.frame;
  if (CONTINUATIONS.has(text) && reader.expects("end")) return `expecting identifier 'end', not '${text}'`;
  if (CONTINUATIONS.has(text) && reader.expects("eof")) return `expecting token 'EOF', not '${text}'`;
  if (CONTINUATIONS.has(text) && type === "block{" && reader.expects("}")) return `expecting token '}', not '${text}'`;
  if (reader.expects("number") || reader.expects("self") || reader.expects("terminator")) return unexpected;
  if (type === "call(" && reader.expects(")")) return `expecting token ')', not '${text}'`;
  const choice = [...ONLY_CHOICES].find(([expected]) => reader.expects(expected));
  return choice && !reader.expects("end") && type !== "("
    ? `expecting token '${choice[1]}', not '${text}'`
    : unexpected;
}

function headlineAtEnd(reader: Reader): string {
  if (reader.expects("end")) return "expecting identifier 'end', not 'EOF'";
  const closer = CLOSERS.find((type) => reader.expects(type));
  if (reader.frame.type === "block{" && closer) return "expecting token '}', not 'EOF'";
  return (
    UNTERMINATED.get(reader.frame.type) ?? (closer ? `expecting token '${closer}', not 'EOF'` : "unexpected token: EOF")
  );
}

function openedAt({ opener }: Frame): Details {
  if (opener === null || opener.text === "") return {};
  return { labels: [{ span: opener.span, message: `this \`${opener.text}\` is still open` }] };
}
