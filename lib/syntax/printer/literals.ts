import { escapeText, inspectText, quoteChar } from "../../text/escapes.js";
import type { HashEntry, Node, NumberLiteral, RegexLiteral } from "../ast.js";
import type { Layout, NodeOf } from "./layout.js";
import { magicValue } from "./magic-constants.js";
import { quoteKey, quoteSymbol } from "./quoting.js";

type Literal = NodeOf<
  | "NilLiteral"
  | "BoolLiteral"
  | "NumberLiteral"
  | "CharLiteral"
  | "StringLiteral"
  | "StringInterpolation"
  | "SymbolLiteral"
  | "RegexLiteral"
  | "ArrayLiteral"
  | "HashLiteral"
  | "TupleLiteral"
  | "NamedTupleLiteral"
  | "RangeLiteral"
  | "NamedArgument"
  | "MagicConstant"
>;

export function printLiteral(node: Literal, layout: Layout): string {
  switch (node.kind) {
    case "NilLiteral": return "nil";
    case "BoolLiteral": return String(node.value);
    case "NumberLiteral": {
      const plus = node.span.source.text[node.span.start] === "+" ? "+" : "";
      return plus + node.value + (needsSuffix(node) ? `_${node.numberKind}` : "");
    }
    case "MagicConstant": {
      // Pasted code keeps the place where it was written.
      const value = magicValue(node.name, node.span);
      return typeof value === "string" ? inspectText(value) : String(value);
    }
    case "CharLiteral": return quoteChar(node.codePoint, false);
    case "StringLiteral": return inspectText(node.value);
    case "StringInterpolation": return `"${printInterpolated(node, layout, (text) => escapeText(text, false))}"`;
    case "SymbolLiteral": return quoteSymbol(node.value);
    case "RegexLiteral": return printRegex(node, layout);
    case "ArrayLiteral":
      if (node.container) return `${layout.show(node.container)} ${braced(layout.list(node.elements))}`;
      return `[${layout.list(node.elements)}]${layout.after(" of ", node.of)}`;
    case "HashLiteral": {
      const printEntry = ({ key, value }: HashEntry): string => `${layout.show(key)} => ${layout.show(value)}`;
      const entries = braced(node.entries.map(printEntry).join(", "));
      return node.container
        ? `${layout.show(node.container)} ${entries}`
        : entries + (node.of ? ` of ${printEntry(node.of)}` : "");
    }
    case "TupleLiteral": return braced(layout.list(node.elements));
    case "NamedTupleLiteral": return braced(layout.list(node.entries));
    case "NamedArgument": return `${quoteKey(node.name)}: ${layout.show(node.value)}`;
    case "RangeLiteral": return layout.operand(node.from) + (node.exclusive ? "..." : "..") + layout.operand(node.to);
  }
}

/** The inside of a string, regex or command. */
export function printInterpolated(node: Node, layout: Layout, escape: (text: string) => string): string {
  const parts = node.kind === "StringInterpolation" ? node.parts : [node];
  return parts.map((part) => (part.kind === "StringLiteral" ? escape(part.value) : `#{${layout.show(part)}}`)).join("");
}

function needsSuffix({ value, numberKind }: NumberLiteral): boolean {
  return numberKind === "f64" ? !/[.eEN]|Infinity/.test(value) : numberKind !== "i32";
}

/** Two opening braces in a row would start macro code. */
function braced(inside: string): string {
  return inside.startsWith("{") ? `{ ${inside} }` : `{${inside}}`;
}

function printRegex({ pattern, options }: RegexLiteral, layout: Layout): string {
  const escapeSlashes = (text: string): string => text.replace(/\\.|\//gs, (piece) => (piece === "/" ? "\\/" : piece));
  const source = printInterpolated(pattern, layout, escapeSlashes);
  const flags = ["i", "m", "x"].filter((flag) => options.includes(flag)).join("");
  return source === "" ? `%r()${flags}` : `/${source.replace(/^ /, "\\ ")}/${flags}`;
}
