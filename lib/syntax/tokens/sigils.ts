// Lexemes that their first character gives away: numbers, symbols and variables with a sigil.
import { variableName } from "./keywords.js";
import type { Lexeme } from "./lexer.js";
import { declare, isDeclaration } from "./names.js";
import type { Reader } from "./reader.js";
import type { Token } from "./token.js";

export function readSigil(reader: Reader, lexeme: Lexeme): Token | null {
  const { kind, text, start, end } = lexeme;
  switch (kind) {
    case "number":
    case "global":
      return reader.accept(kind, lexeme);
    case "symbol":
      if (reader.expects("symbol")) return reader.take("symbol", text.slice(1), start, end);
      return reader.expects("ternary:") ? reader.take("ternary:", ":", start, start + 1) : null;
    case "instanceVar":
    case "classVar":
      return readVariable(reader, lexeme, kind);
    default:
      return null;
  }
}

function readVariable(reader: Reader, lexeme: Lexeme, type: "instanceVar" | "classVar"): Token | null {
  const { def, inMacro } = reader.frame;
  if (def !== null && inMacro && lexeme.text === "@type") def.mentionsMacroType = true;
  const parameter = reader.accept("parameter", lexeme);
  if (parameter !== null) return declare(reader, parameter, variableName(lexeme.text));
  return (isDeclaration(reader, lexeme) ? reader.accept("declared", lexeme) : null) ?? reader.accept(type, lexeme);
}
