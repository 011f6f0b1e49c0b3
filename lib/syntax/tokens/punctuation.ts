// Most punctuation has several meanings, and the parser expects just one of them at a time.
import { OPERATOR_NAME } from "./lexeme-rules.js";
import { type Lexeme, matchEnd } from "./lexer.js";
import { readOperator } from "./operators.js";
import type { Reader } from "./reader.js";
import { readChar, readQuotedSymbol, readString, resumeString } from "./string-openers.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";
import { arrowAhead } from "./type-lookahead.js";

const OPERATOR_METHOD = new RegExp(OPERATOR_NAME, "y");
const CLASS = /\.class(?![\w?!])/y;
const NO_BRANCH = /[ \t]*(?:[,;)=]|$)/y;
const LINE_END = /[ \t]*[\n#]/y;
const LITERAL_END = /\s*[}\]]/y;
const PROC_LITERAL = /\s*(?:[({]|:\s|do\b)/y;
const BEFORE_IMPLICIT_RECEIVER: ReadonlySet<TokenType> = new Set<TokenType>(["when", "in", ",", "{"]);

export function readPunctuation(reader: Reader, lexeme: Lexeme): Token | null {
  const { text, start, end } = lexeme;
  const { previous } = reader;
  if (previous.type === "." || reader.frame.opener === previous || previous.type === "pointer->") {
    const name = readOperatorName(reader, start);
    if (name !== null) return name;
  }
  const clings = start === previous.end;
  switch (text) {
    case ".":
      return readDot(reader, lexeme);
    case ",":
      // A literal's trailing comma is not one more argument of a call in it, as in `[f 1,]`.
      if (reader.frame.type === "args" && reader.expects("close") && reader.sees(LITERAL_END, end)) return null;
      return reader.expects("type,") && arrowAhead(reader.text, end)
        ? reader.accept("type,", lexeme)
        : reader.accept(",", lexeme);
    case "(":
      return (clings ? reader.accept("call(", lexeme) : null) ?? reader.accept("(", lexeme);
    case ")": case "[": case "@[": case "=>": case "{%": case "%}":
      return reader.accept(text, lexeme);
    case "]":
      return reader.accept("]", lexeme) ?? reader.accept("annotation]", lexeme);
    case "{":
      return reader.accept("block{", lexeme) ?? reader.accept("{", lexeme);
    case "{{":
      return reader.accept("{{", lexeme);
    case "}":
      return readClosingBrace(reader, lexeme);
    case "=":
      return reader.accept("equals", lexeme) ?? reader.accept("multiAssign", lexeme) ?? readAssign(reader, lexeme);
    case "?":
      return (
        (clings || endsType(reader, end) ? reader.accept("question", lexeme) : null)
        ?? reader.accept("ternary?", lexeme)
      );
    case ":":
      return readQuotedSymbol(reader, start) ?? reader.accept("ternary:", lexeme) ?? reader.accept(":", lexeme)
        ?? reader.accept("bound:", lexeme);
    case "::":
      return (
        (clings || !reader.expects("global::") ? reader.accept("::", lexeme) : null)
        ?? reader.accept("global::", lexeme)
      );
    case "->":
      return (
        reader.accept("->", lexeme) ?? reader.accept(reader.sees(PROC_LITERAL, end) ? "proc->" : "pointer->", lexeme)
      );
    case "'":
      return reader.expects("char") ? readChar(reader, start) : null;
    default:
      return readString(reader, lexeme) ?? readOperator(reader, lexeme);
  }
}

/** Whether a `?` after a blank still belongs to a type, as in `@name : String ?`. */
function endsType(reader: Reader, end: number): boolean {
  return reader.sees(NO_BRANCH, end) || (reader.frame.type === "declared" && reader.sees(LINE_END, end));
}

function readOperatorName(reader: Reader, start: number): Token | null {
  const type = reader.expects("defName") ? "defName" : "methodName";
  const isLogical = reader.text.startsWith("&&", start) || reader.text.startsWith("||", start);
  const end = reader.expects(type) && !isLogical ? matchEnd(OPERATOR_METHOD, reader.text, start) : -1;
  return end < 0 ? null : reader.take(type, reader.text.slice(start, end), start, end);
}

function readAssign(reader: Reader, lexeme: Lexeme): Token | null {
  const token = reader.accept("assign", lexeme);
  if (token !== null) token.binding = reader.previous.binding;
  return token;
}

function readDot(reader: Reader, lexeme: Lexeme): Token | null {
  const { start } = lexeme;
  if (reader.expects(".")) return reader.accept(".", lexeme);
  if (reader.expects(".class") && reader.sees(CLASS, start)) {
    return reader.take(".class", ".class", start, start + ".class".length);
  }
  return takesImplicitReceiver(reader) && reader.expects("implicitReceiver")
    ? reader.imply("implicitReceiver", start)
    : null;
}

/** `&.size`, `when .even?` and `when {.even?, .odd?}`. */
function takesImplicitReceiver({ previous, frame }: Reader): boolean {
  if (previous.type === "shortBlock&") return true;
  const isInCase = frame.type === "case" || (frame.type === "{" && frame.parent?.type === "case");
  return isInCase && BEFORE_IMPLICIT_RECEIVER.has(previous.type);
}

function readClosingBrace(reader: Reader, lexeme: Lexeme): Token | null {
  const { start, end } = lexeme;
  const { string } = reader.frame;
  if (string !== null) return reader.expects("stringTail") ? resumeString(reader, string, end) : null;
  if (reader.text[end] === "}" && reader.expects("}}")) return reader.take("}}", "}}", start, end + 1);
  return reader.accept("}", lexeme);
}
