// A word may be a keyword, a variable, a call, a label or a name that is being declared.
import { readKeyword, reservedWords } from "./keywords.js";
import { isConstantName, NAME } from "./lexeme-rules.js";
import type { Lexeme } from "./lexer.js";
import type { Reader } from "./reader.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";

const DECLARING_COLON = /[ \t]+:\s/y;
const ASSIGNMENT = /[ \t]*=(?![=~>])/y;
const COMMA = /[ \t]*,/y;
const INTERNAL_NAME = new RegExp(`[ \\t]+@?@?${NAME}`, "y");
const RECEIVER_DOT = /[ \t]*\.(?!\.)/y;
const CRAMPED_COLON = /:[ \t]+(?:::)?[A-Z({]/y;
const FIELD_END = /[ \t]*[:,](?!:)/y;
const PSEUDO_METHODS = new Map<string, TokenType>([
  ["is_a?", "typeTest"], ["as", "typeTest"], ["as?", "typeTest"], ["responds_to?", "respondsTo"],
]);

export function readName(reader: Reader, lexeme: Lexeme): Token | null {
  const { text, start, end } = lexeme;
  if (isLabel(reader, end) && reader.expects("label")) return reader.take("label", text, start, end + 1);
  if (isConstantName(text)) return readConstant(reader, lexeme);
  if (reader.expects("target")) return readOperand(reader, lexeme);
  if (reader.expects("methodName")) return readMethodName(reader, lexeme);
  if (reader.expects("defName")) return readDefName(reader, lexeme);
  if (reader.expects("parameter") && !(text === "end" && reader.expects("headerEnd"))) {
    return readParameter(reader, lexeme);
  }
  if (reader.expects("field") && reader.sees(FIELD_END, end)) {
    return declare(reader, reader.take("field", text, start, end));
  }
  if (text === "self?" && reader.expects("self")) return reader.take("self", "self", start, end - 1);
  return readKeyword(reader, lexeme) ?? reader.accept("name", lexeme);
}

/** Whether the name that ends at `end` is followed by the colon of `name: value`. */
export function isLabel(reader: Reader, end: number): boolean {
  return (
    reader.text[end] === ":"
    && reader.text[end + 1] !== ":"
    && !(reader.frame.type === "ternary?" && reader.frame.inTernary)
  );
}

export function isDeclaration(reader: Reader, lexeme: Lexeme): boolean {
  const { frame, previous } = reader;
  if (!reader.sees(DECLARING_COLON, lexeme.end)) {
    return reader.sees(CRAMPED_COLON, lexeme.end) && reader.expects("target*");
  }
  return !frame.inTernary && previous.type !== "equals";
}

function readConstant(reader: Reader, lexeme: Lexeme): Token | null {
  if (reader.previous.type === "." && reader.expects("defName") && !reader.expects("const")) {
    return readDefName(reader, lexeme);
  }
  return (isDeclaration(reader, lexeme) ? reader.accept("declared", lexeme) : null)
    ?? reader.accept("const", lexeme)
    ?? reader.accept("methodName", lexeme);
}

function readOperand(reader: Reader, lexeme: Lexeme): Token | null {
  const { text, start, end } = lexeme;
  const { scope } = reader.frame;
  if (isDeclaration(reader, lexeme)) {
    const token = reader.take("declared", text, start, end);
    // `getter name : String` hands the declaration to a macro.
    const { type } = reader.frame;
    return type === "args" || type === "call(" ? token : declare(reader, token);
  }
  const keyword = readKeyword(reader, lexeme);
  if (keyword !== null || (reservedWords.has(text) && scope.find(text) === null)) return keyword;
  const isTarget = isAssigned(reader, lexeme);
  const token = reader.take(isTarget ? "target" : "name", text, start, end);
  token.binding = scope.find(text) ?? (isTarget ? scope.declare(text, false) : null);
  return token;
}

function isAssigned(reader: Reader, { text, end }: Lexeme): boolean {
  if (text.endsWith("?") || text.endsWith("!")) return false;
  if (reader.sees(ASSIGNMENT, end)) return true;
  return reader.sees(COMMA, end) && (reader.expects("target*") || reader.previous.type === "target*");
}

function readMethodName(reader: Reader, lexeme: Lexeme): Token | null {
  const pseudoMethod = PSEUDO_METHODS.get(lexeme.text);
  return (pseudoMethod && reader.accept(pseudoMethod, lexeme)) ?? reader.accept("methodName", lexeme);
}

function readDefName(reader: Reader, lexeme: Lexeme): Token | null {
  const { text, start, end } = lexeme;
  if (reader.expects("self") && reader.sees(RECEIVER_DOT, end)) {
    return reader.accept(text === "self" ? "self" : "name", lexeme);
  }
  const isSetter = reader.text[end] === "=";
  return isSetter ? reader.take("defName", `${text}=`, start, end + 1) : reader.take("defName", text, start, end);
}

function readParameter(reader: Reader, lexeme: Lexeme): Token {
  const { text, start, end } = lexeme;
  if (reader.expects("externalName") && reader.sees(INTERNAL_NAME, end)) {
    return reader.take("externalName", text, start, end);
  }
  return declare(reader, reader.take("parameter", text, start, end));
}

export function declare(reader: Reader, token: Token, name = token.text): Token {
  token.binding = reader.frame.scope.declare(name);
  return token;
}
