import type { Node } from "../ast.js";
import type { Layout, NodeOf } from "./layout.js";

type MacroCode = NodeOf<"MacroExpression" | "MacroIf" | "MacroFor" | "MacroVar" | "MacroVerbatim">;

export function printMacroCode(node: MacroCode, layout: Layout): string {
  const text = (body: Node): string => printMacroBody(body, layout);
  switch (node.kind) {
    case "MacroExpression": {
      const isSequence = node.value.kind === "Expressions" && !node.value.keyword;
      const code = isSequence ? layout.body(node.value) : ` ${layout.show(node.value)} `;
      return node.output ? `{{${code}}}` : `{%${code}%}`;
    }
    case "MacroIf": {
      const [first, second] = node.isUnless ? [node.else, node.then] : [node.then, node.else];
      const otherwise = second.kind === "Nop" ? "" : `{% else %}${text(second)}`;
      const keyword = node.isUnless ? "unless" : "if";
      return `{% ${keyword} ${layout.show(node.condition)} %}${text(first)}${otherwise}{% end %}`;
    }
    case "MacroFor":
      return `{% for ${layout.list(node.vars)} in ${layout.show(node.iterable)} %}${text(node.body)}{% end %}`;
    case "MacroVar": return `%${node.name}${node.keys.length > 0 ? `{${layout.list(node.keys)}}` : ""}`;
    case "MacroVerbatim": return `{% verbatim do %}${text(node.body)}{% end %}`;
  }
}

/** Pasted text gets back the backslashes that the parser took from its `\{{` and `\{%`. */
export function printMacroBody(body: Node, layout: Layout): string {
  if (body.kind === "Expressions") return body.body.map((piece) => printMacroBody(piece, layout)).join("");
  return body.kind === "MacroLiteral" ? body.text.replace(/\{[{%]/g, "\\$&") : layout.show(body);
}
