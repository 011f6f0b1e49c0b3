import { readFlaggedWord } from "./flagged.js";
import { NAME } from "./lexeme-rules.js";
import type { Lexeme } from "./lexer.js";
import type { Reader } from "./reader.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";

const OWN_TYPE: readonly TokenType[] = [
  "nil", "self", "if", "elsif", "else", "unless", "case", "select", "when", "in", "then", "begin", "rescue", "ensure",
  "do", "end", "yield", "with", "of", "typeof", "uninitialized", "def", "abstract", "forall", "macro", "class",
  "struct", "module", "enum", "annotation", "alias", "include", "extend", "require", "for", "verbatim", "lib", "fun",
  "type", "union", "out", "asm", "pointerof", "offsetof", "_",
];
const SHARED_TYPE: readonly (readonly [TokenType, string])[] = [
  ["boolean", "true false"],
  ["loop", "while until"],
  ["jump", "return break next"],
  ["typeTest", "is_a? as as?"],
  ["respondsTo", "responds_to?"],
  ["visibility", "private protected"],
  ["sizeof", "sizeof instance_sizeof alignof instance_alignof"],
  ["magicConstant", "__LINE__ __END_LINE__ __FILE__ __DIR__"],
];
const keywordTypes = new Map<string, TokenType>([
  ...OWN_TYPE.map((type) => [type, type] as const),
  ...SHARED_TYPE.flatMap(([type, words]) => words.split(" ").map((word) => [word, type] as const)),
]);

/** Keywords only where the grammar has a use for them, and names everywhere else. */
const CONTEXTUAL: ReadonlySet<string> = new Set([
  "of", "forall", "for", "verbatim", "type", "union", "out", "uninitialized", "select",
]);

export const reservedWords: ReadonlySet<string> = new Set(
  [...keywordTypes.keys()].filter((word) => !CONTEXTUAL.has(word)),
);

/** A parameter may take these names; the word is then a keyword only where the grammar expects one. */
const MAY_NAME_PARAMETER: ReadonlySet<string> = new Set([
  "when", "then", "else", "elsif", "rescue", "ensure", "do", "annotation", "as",
]);

export function mayNameParameter(word: string): boolean {
  return reservedWords.has(word) ? MAY_NAME_PARAMETER.has(word) : word !== "out" && word !== "select";
}

/** The variable behind the parameter `@name`. That of `@end` cannot be called `end`. */
export function variableName(parameter: string): string {
  const name = parameter.replace(/^@+/, "");
  return mayNameParameter(name) ? name : `__${name}`;
}

const MODIFIERS: ReadonlySet<string> = new Set(["if", "unless", "rescue", "ensure"]);
const NAME_AHEAD = new RegExp(`[ \\t]+(?:@?${NAME}|[:{(])`, "y");
const SELECT_BODY = /[ \t]*(?:[\n;#]|when\b|$)/y;

export function readKeyword(reader: Reader, lexeme: Lexeme): Token | null {
  const { text, end } = lexeme;
  const type = keywordTypes.get(text);
  if (type === undefined) return readFlaggedWord(reader, lexeme);
  if (MODIFIERS.has(text) && reader.expects("modifier")) return reader.accept("modifier", lexeme);
  switch (type) {
    case "def":
      return reader.accept("def", lexeme) ?? reader.accept("bodilessDef", lexeme);
    case "fun":
      return reader.accept("fun", lexeme) ?? reader.accept("bodilessFun", lexeme);
    case "in":
      return reader.accept("in", lexeme) ?? reader.accept("variance", lexeme);
    case "out":
      return reader.sees(NAME_AHEAD, end) ? (reader.accept("out", lexeme) ?? reader.accept("variance", lexeme)) : null;
    case "uninitialized":
      return reader.sees(NAME_AHEAD, end) ? reader.accept(type, lexeme) : null;
    case "when":
      return reader.text[end] === "." && reader.frame.scope.find(text) !== null ? null : reader.accept(type, lexeme);
    case "annotation":
    case "typeTest":
      return reader.frame.scope.find(text) === null ? reader.accept(type, lexeme) : null;
    case "select":
      return reader.sees(SELECT_BODY, end) ? reader.accept(type, lexeme) : null;
    default:
      return reader.accept(type, lexeme);
  }
}
