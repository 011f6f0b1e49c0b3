// Syntax that exists only under a flag.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Lexeme } from "./lexer.js";
import type { Reader } from "./reader.js";
import type { TokenType } from "./token-types.js";
import type { Token } from "./token.js";

const FEATURES = new Map<TokenType, readonly [feature: string, flag: string]>([
  ["interface", ["`interface`", "interfaces"]],
  ["implements", ["`implements`", "interfaces"]],
  ["bound:", ["a bounded type parameter", "interfaces"]],
  ["variance", ["declared variance", "invariant_generics"]],
  ["bound<", ["a bounded type argument", "invariant_generics"]],
  ["bound<=", ["a bounded free variable", "invariant_generics"]],
]);

const INTERFACE_NAME = /[ \t]+[A-Z][\w:]*[ \t]*(?:[\n;#]|$)/y;
const INTERFACE_BODY = /[ \t]+[A-Z][\w:]*[\s;]+(?:#.*\n\s*)*(?:(?:abstract[ \t]+)?def|end)\b/y;
const TWO_TYPES = /[ \t]+[A-Z][\w:]*[ \t]+(?:::)?[A-Z]/y;

/** Without the flag, `interface Name` is a call, unless a body follows and the text defines no such method or macro. */
export function readFlaggedWord(reader: Reader, lexeme: Lexeme): Token | null {
  if (lexeme.text === "implements") {
    return reader.sees(TWO_TYPES, lexeme.end) ? reader.accept("implements", lexeme) : null;
  }
  if (lexeme.text !== "interface") return null;
  const isKeyword = hasFlag(reader, "interfaces")
    ? reader.sees(INTERFACE_NAME, lexeme.end)
    : reader.sees(INTERFACE_BODY, lexeme.end) && !/\b(?:macro|def)[ \t]+(?:self\.)?interface\b/.test(reader.text);
  return isKeyword ? reader.accept("interface", lexeme) : null;
}

export function checkFlag(reader: Reader, token: Token): void {
  const needed = FEATURES.get(token.type);
  if (needed === undefined || hasFlag(reader, needed[1])) return;
  const [feature, flag] = needed;
  fail("flag-required", `${feature} is not Crystal: it needs -D${flag}`, token.span, {
    fix: { message: `Run with -D${flag}, or enter \`.flags ${flag}\` in the REPL.` },
  });
}

function hasFlag({ flags }: Reader, flag: string): boolean {
  return flags.has(flag) || flags.has("proposals");
}
