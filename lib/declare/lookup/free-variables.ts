import type { Def, Node } from "../../syntax/ast.js";
import { someChild } from "../../syntax/children.js";

/** Whether `node` is one of the names in the `forall` of `def`. */
export function isFreeVar(node: Node, def: Def): boolean {
  return node.kind === "Path" && !node.global && def.freeVars.some(({ name }) => name === node.names[0]);
}

/** Such a type expression names no one type, even when a real type has the name of its free variable. */
export function mentionsFreeVar(node: Node, def: Def): boolean {
  return isFreeVar(node, def) || (def.freeVars.length > 0 && someChild(node, (child) => mentionsFreeVar(child, def)));
}
