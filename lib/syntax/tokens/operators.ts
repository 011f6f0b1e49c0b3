// An operator is binary, a prefix, a splat or part of a type, according to what the parser expects.
import { binaryPrecedence } from "../precedence.js";
import { NUMBER } from "./lexeme-rules.js";
import { type Lexeme, matchEnd } from "./lexer.js";
import { rejectIncrement } from "./mistakes.js";
import type { Reader } from "./reader.js";
import type { Token } from "./token.js";

const UNSIGNED_NUMBER = new RegExp(NUMBER, "y");
const RANGE_END = /[ \t\r]*(?:[\n#)\]},;]|%\}|=>|:\s|(?:then|if|unless|do|end)\b|$)/y;

export function readOperator(reader: Reader, lexeme: Lexeme): Token | null {
  const special = readSpecialMeaning(reader, lexeme);
  if (special !== null) return special;
  const { text } = lexeme;
  if (binaryPrecedence.has(text)) return reader.accept("operator", lexeme);
  return text.endsWith("=") && binaryPrecedence.has(text.slice(0, -1)) ? reader.accept("operatorAssign", lexeme) : null;
}

function readSpecialMeaning(reader: Reader, lexeme: Lexeme): Token | null {
  const { text, start, end } = lexeme;
  switch (text) {
    case "-": case "+": {
      rejectIncrement(reader, lexeme);
      const numberEnd = reader.expects("number") ? matchEnd(UNSIGNED_NUMBER, reader.text, end) : -1;
      if (numberEnd >= 0) return reader.take("number", reader.text.slice(start, numberEnd), start, numberEnd);
      return reader.accept("prefix", lexeme);
    }
    case "!": case "~": case "&-": case "&+":
      return reader.accept("prefix", lexeme);
    case "*":
      return reader.accept("*", lexeme) ?? reader.accept("target*", lexeme);
    case "&":
      return (reader.text[end] === "." ? reader.accept("shortBlock&", lexeme) : null) ?? reader.accept("&", lexeme);
    case "**": case "|":
      return reader.accept(text, lexeme);
    case "<":
      return reader.accept("<", lexeme) ?? reader.accept("bound<", lexeme);
    case "<=":
      return reader.accept("bound<=", lexeme);
    case "..": case "...":
      if (reader.sees(RANGE_END, end)) return reader.accept("endlessRange", lexeme);
      return reader.accept("range", lexeme) ?? reader.accept("beginlessRange", lexeme);
    default:
      return null;
  }
}
