import type { Node } from "../ast.js";
import type { Layout, NodeOf } from "./layout.js";

type TypeExpression = NodeOf<
  "Path" | "Underscore" | "Generic" | "Union" | "ProcNotation" | "Metaclass" | "Self" | "BoundedType"
>;

export function printType(node: TypeExpression, layout: Layout): string {
  const grouped = (type: Node): string => (type.kind === "Union" ? `(${layout.show(type)})` : layout.show(type));
  switch (node.kind) {
    case "Path": return (node.global ? "::" : "") + node.names.join("::");
    case "Underscore": return "_";
    case "Self": return "self";
    case "Generic": return `${layout.show(node.name)}(${layout.list([...node.args, ...node.namedArgs])})`;
    case "Union": return node.types.map((type) => layout.show(type)).join(" | ");
    case "ProcNotation":
      return `(${node.inputs.length > 0 ? `${layout.list(node.inputs)} ` : ""}->${layout.after(" ", node.output)})`;
    case "Metaclass": return `${grouped(node.instance)}.class`;
    case "BoundedType": return `${node.name} < ${layout.show(node.bound)}`;
  }
}
