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
  for (const field in holder) {
    if (field !== "span") visitValue((holder as Record<string, unknown>)[field], visit);
  }
}

function visitValue(value: unknown, visit: (child: Node) => void): void {
  if (typeof value !== "object" || value === null) return;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) visitValue(value[at], visit);
  } else if ((value as Partial<Node>).kind !== undefined) visit(value as Node);
  else if (!("source" in value)) visitFields(value, visit);
}
