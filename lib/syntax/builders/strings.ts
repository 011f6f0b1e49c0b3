import { fail } from "../../diagnostics/diagnostic.js";
import type { Node, StringInterpolation, StringLiteral } from "../ast.js";
import type { Span } from "../source.js";
import { type StringPiece, isWordList } from "../tokens/strings.js";
import { Token } from "../tokens/token.js";
import { builtinType, plainCall } from "./nodes.js";

type Text = StringLiteral | StringInterpolation;

export function plainString(span: Span, token: Token): Node {
  return quoted(span, [token], token);
}

export function interpolatedString(span: Span, head: Token, inside: readonly (Node | Token)[], tail: Token): Node {
  return quoted(span, [head, ...inside, tail], tail);
}

/** `"a" \` and `"b"` on the next line are one string. */
export function joinStrings(span: Span, head: Node, others: readonly Node[]): Node {
  return text(span, [head, ...others].flatMap((node) => {
    if (node.kind === "StringInterpolation") return node.parts;
    return node.kind === "StringLiteral"
      ? [node]
      : fail("unexpected-token", "only strings can be joined with a backslash", node.span);
  }));
}

function pieceOf(token: Token): StringPiece {
  return token.piece as StringPiece;
}

function quoted(span: Span, items: readonly (Node | Token)[], last: Token): Node {
  const { scanner: { form }, options } = pieceOf(last);
  if (isWordList(form)) return wordList(span, items, form === "symbols");
  const content = text(span, items.map((item) => {
    if (item instanceof Token) return literal(item.span, pieceOf(item).parts[0]);
    return item.kind === "Splat" ? fail("unexpected-token", "unexpected token: \"*\"", item.span) : item;
  }));
  if (form === "command") return plainCall(span, null, "`", span, [content]);
  if (form !== "regex") return content;
  if (content.kind === "StringLiteral") checkGroups(content, options);
  return {
    kind: "RegexLiteral",
    span,
    pattern: content,
    options: Array.from("imx")
      .filter((option) => options.includes(option))
      .join(""),
  };
}

function literal(span: Span, value: string): StringLiteral {
  return { kind: "StringLiteral", span, value };
}

function text(span: Span, parts: readonly Node[]): Text {
  const merged: Node[] = [];
  for (const part of parts) {
    const before = merged.at(-1);
    if (part.kind === "StringLiteral" && before?.kind === "StringLiteral") {
      merged[merged.length - 1] = literal(before.span, before.value + part.value);
    } else if (part.kind !== "StringLiteral" || part.value !== "") merged.push(part);
  }
  const [only = literal(span, "")] = merged;
  return merged.length <= 1 && only.kind === "StringLiteral"
    ? literal(span, only.value)
    : { kind: "StringInterpolation", span, parts: merged };
}

function wordList(span: Span, items: readonly (Node | Token)[], symbols: boolean): Node {
  const words: Node[][] = [[]];
  for (const item of items) {
    if (!(item instanceof Token)) words[words.length - 1].push(item);
    else {
      pieceOf(item).parts.forEach((part, index) => {
        if (index > 0) words.push([]);
        if (part !== "") words[words.length - 1].push(literal(span, part));
      });
    }
  }
  const elements = words.filter((parts) => parts.length > 0).map((parts): Node => {
    const splat = parts.find((part) => part.kind === "Splat");
    if (splat && parts.length > 1) {
      fail("invalid-literal", "splat interpolation must be the only piece in a string array element", splat.span);
    }
    const word = splat ?? text(span, parts);
    return symbols && word.kind === "StringLiteral" ? { kind: "SymbolLiteral", span, value: word.value } : word;
  });
  return {
    kind: "ArrayLiteral",
    span,
    elements,
    of: builtinType(span, symbols ? "Symbol" : "String"),
    container: null,
  };
}

/** The rest of a pattern is checked when the regex is first made. */
function checkGroups({ value, span }: StringLiteral, options: string): void {
  if (options.includes("x") || /\(\?[a-z]*x/.test(value)) return;
  const structure = value.replace(/\\Q[^]*?(?:\\E|$)|\\[^]|\(\?#[^)]*\)|\[\^?\]?(?:\\[^]|\[:\w+:\]|[^\]\\])*\]/g, "");
  let depth = 0;
  for (const char of structure) {
    if (char === "(") depth++;
    else if (char === ")" && --depth < 0) fail("invalid-literal", "invalid regex: unmatched closing parenthesis", span);
  }
  if (depth > 0) fail("invalid-literal", "invalid regex: missing closing parenthesis", span);
  if (structure.includes("[")) {
    fail("invalid-literal", "invalid regex: missing terminating ] for character class", span);
  }
}
