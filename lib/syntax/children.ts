import type { Node } from "./ast.js";

/** Calls `visit` on each node directly inside `node`. Driven by the data, so a new kind of node needs no case here. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  visitFields(node, visit);
}

export function someChild(node: Node, test: (child: Node) => boolean): boolean {
  let found = false;
  visitFields(node, (child) => {
    found ||= test(child);
  });
  return found;
}

function visitFields(holder: object, visit: (child: Node) => void): void {
  for (const value of Object.values(holder) as unknown[]) {
    if (typeof value !== "object" || value === null || "source" in value) continue;
    if ("kind" in value) visit(value as Node);
    else visitFields(value, visit);
  }
}
