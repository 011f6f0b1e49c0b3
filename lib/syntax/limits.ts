import { fail } from "../diagnostics/diagnostic.js";
import type { Node } from "./ast.js";
import { forEachChild } from "./children.js";
import type { Span } from "./source.js";

/** Later stages recurse over the tree; at this depth they fit in Node's default stack. */
export const MAX_NESTING = 400;

export function failTooDeep(span: Span): never {
  fail("limit-exceeded", `code is nested more than ${MAX_NESTING} levels deep`, span, {
    notes: ["Each link of a chain of calls, operators or `elsif` branches counts as a level."],
    fix: { message: "Move a part of the expression into a variable or a method." },
  });
}

/** The token layer bounds brackets and blocks; chains such as `a + b + c` deepen the tree without them. */
export function checkDepth(root: Node): void {
  let depth = 0;
  const visit = (node: Node): void => {
    if (++depth > MAX_NESTING) failTooDeep(node.span);
    forEachChild(node, visit);
    depth--;
  };
  visit(root);
}
