// Where arguments without parentheses begin and end.
import type { Lexeme } from "./lexer.js";
import { isDeclaration, isLabel } from "./names.js";
import { enclosingConstruct } from "./nesting.js";
import type { Reader } from "./reader.js";
import { beginsHeredoc, beginsPercentLiteral } from "./string-openers.js";

const NEVER_AN_ARGUMENT: ReadonlySet<string> = new Set([
  "if", "unless", "while", "until", "rescue", "ensure", "do", "end", "then", "else", "elsif", "when", "in", "as", "as?",
]);
const ALWAYS_AN_ARGUMENT: ReadonlySet<string> = new Set(["(", "[", "\"", "'", "`", "->", "!", "~", "{{"]);

export function beginsArguments(reader: Reader, lexeme: Lexeme): boolean {
  const { previous } = reader;
  if (lexeme.start === previous.end || reader.onNewLine || !reader.expects("args")) return false;
  if (previous.text === "nil?" && !reader.frame.inMacro) return false;
  switch (lexeme.kind) {
    case "word":
      if (lexeme.text === "yield") return !isScopeOfWith(reader);
      return !NEVER_AN_ARGUMENT.has(lexeme.text) || keywordIsName(reader, lexeme);
    case "punctuation":
      return ALWAYS_AN_ARGUMENT.has(lexeme.text) || operatorBeginsArgument(reader, lexeme);
    case "symbol":
      return previous.binding === null || !reader.frame.inTernary;
    default:
      return lexeme.kind !== "eof";
  }
}

/** `foo if: 1`, `getter end : Int32`, and `foo when` for a variable called `when`. */
function keywordIsName(reader: Reader, lexeme: Lexeme): boolean {
  if (isLabel(reader, lexeme.end) || isDeclaration(reader, lexeme)) return true;
  return lexeme.text !== "do" && reader.frame.scope.find(lexeme.text) !== null && reader.previous.binding === null;
}

/** `foo -1` passes an argument, while `foo - 1` subtracts, and so does `foo -1` when `foo` is a variable. */
function operatorBeginsArgument(reader: Reader, lexeme: Lexeme): boolean {
  const { type, binding } = reader.previous;
  const clings = type === "jump" || !reader.isSpaceAt(lexeme.end);
  switch (lexeme.text) {
    case "-": case "+": case "&-": case "&+": case "/":
      return clings && binding === null;
    case "*": case "**": case "&": case "::":
      return clings;
    case ":":
      return reader.text[lexeme.end] === "\"" && !reader.frame.inTernary;
    case "{":
      return type === "jump" || type === "yield" || type === "typeTest";
    case "//": case "..": case "...":
      return type === "jump";
    case "%":
      return beginsPercentLiteral(reader, lexeme.start);
    case "<<":
      return beginsHeredoc(reader, lexeme.start);
    default:
      return false;
  }
}

function isScopeOfWith(reader: Reader): boolean {
  let { frame } = reader;
  while (frame.type === "args" && frame.parent !== null) frame = frame.parent;
  return frame.type === "with";
}

/**
 * A `do` ends the innermost bare arguments and goes to their call: in `puts list.map do` to `puts`, and in `p sum 1 do`
 * to `sum`. A call with a receiver passes it on outwards, so in `p list.sum 1 do` it goes to `p`.
 */
export function endsArguments(reader: Reader, lexeme: Lexeme): boolean {
  const { previous } = reader;
  if (lexeme.text !== "do" || previous.type === "." || isLabel(reader, lexeme.end)) return false;
  if (previous.type === "close" && previous.frame.callee?.type === "name") return false;
  return enclosingConstruct(reader.frame).callee !== null;
}
