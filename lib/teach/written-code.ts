import type { Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/children.js";

/** The nodes of one kind in a syntax tree, outer ones first. */
export function nodesOfKind<Kind extends Node["kind"]>(root: Node, kind: Kind): (Node & { kind: Kind })[] {
  const found: (Node & { kind: Kind })[] = [];
  const visit = (node: Node): void => {
    if (node.kind === kind) found.push(node as Node & { kind: Kind });
    forEachChild(node, visit);
  };
  visit(root);
  return found;
}
