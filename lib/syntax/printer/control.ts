import type { Expressions, Node, When } from "../ast.js";
import type { Layout, NodeOf } from "./layout.js";

type Statement = NodeOf<
  | "Assign" | "OpAssign" | "MultiAssign" | "TypeDeclaration" | "UninitializedVar" | "Expressions" | "If" | "Unless"
  | "While" | "Until" | "When" | "Case" | "Select" | "Return" | "Break" | "Next" | "Rescue" | "ExceptionHandler"
>;

export function printControl(node: Statement, layout: Layout): string {
  const clause = (keyword: string, body: Node | null): string => (body ? keyword + layout.body(body) : "");
  switch (node.kind) {
    case "Assign": return `${layout.show(node.target)} = ${printValue(node.value, layout)}`;
    case "OpAssign": return `${layout.show(node.target)} ${node.operator}= ${printValue(node.value, layout)}`;
    case "MultiAssign": return `${layout.list(node.targets)} = ${layout.list(node.values)}`;
    case "TypeDeclaration":
      return `${layout.show(node.target)} : ${layout.show(node.type)}${layout.after(" = ", node.value)}`;
    case "UninitializedVar": return `${layout.show(node.target)} = uninitialized ${layout.show(node.type)}`;
    case "Expressions": return printExpressions(node, layout);
    case "If": case "Unless": {
      if (node.ternary) return `${layout.show(node.condition)} ? ${layout.show(node.then)} : ${layout.show(node.else)}`;
      const head = `${node.kind.toLowerCase()} ${layout.show(node.condition)}`;
      return `${clause(head, node.then)}${clause("else", node.else.kind === "Nop" ? null : node.else)}end`;
    }
    case "While": case "Until":
      return `${node.kind.toLowerCase()} ${layout.show(node.condition)}${layout.body(node.body)}end`;
    case "When": return printWhen(node, layout);
    case "Case": case "Select": {
      const head = node.kind === "Case" ? `case${layout.after(" ", node.subject)}` : "select";
      const whens = node.whens.map((when) => printWhen(when, layout)).join("");
      return `${head}${layout.newline}${whens}${clause("else", node.else)}end`;
    }
    case "Return": case "Break": case "Next":
      return node.kind.toLowerCase() + (node.value ? ` ${printValue(node.value, layout)}` : "");
    case "Rescue": {
      const types = node.types.map((type) => layout.show(type)).join(" | ");
      return ["rescue", node.name, node.name && types && ":", types].filter(Boolean).join(" ") + layout.body(node.body);
    }
    case "ExceptionHandler": {
      const rescues = node.rescues.map((rescue) => layout.show(rescue)).join("");
      return `${clause("begin", node.body)}${rescues}${clause("else", node.else)}${clause("ensure", node.ensure)}end`;
    }
  }
}

function printWhen({ conditions, body, exhaustive }: When, layout: Layout): string {
  return `${exhaustive ? "in" : "when"} ${layout.list(conditions)}${layout.body(body)}`;
}

function printValue(node: Node, layout: Layout): string {
  return node.kind === "Expressions" && !node.keyword ? `begin${layout.body(node)}end` : layout.show(node);
}

function printExpressions({ body, keyword }: Expressions, layout: Layout): string {
  if (keyword === "begin") return `begin${layout.body(...body)}end`;
  if (keyword === "(") return `(${layout.lines(body)})`;
  const isMacroBody = body.some((node) => node.kind === "MacroLiteral");
  return isMacroBody ? body.map((node) => layout.show(node)).join("") : layout.lines(body);
}
