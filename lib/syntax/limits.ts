import { fail } from "../diagnostics/diagnostic.js";
import type { Node } from "./ast.js";
import { forEachChild } from "./children.js";
import type { Span } from "./source.js";

/** How many brackets, blocks and other constructs may be open at once. */
export const MAX_NESTING = 500;
/** Chains such as `a + b + c` deepen the tree without any nesting, and later stages recurse over it. */
export const MAX_TREE_DEPTH = 2000;
/** A token costs some 300 bytes until its top-level statement is parsed. */
export const MAX_TOKENS = 1_000_000;

export function failTooLong(span: Span): never {
  fail("limit-exceeded", `the file has more than ${MAX_TOKENS} tokens`, span, {
    fix: { message: "Split it into several files, or read its data at run time." },
  });
}

export function failTooNested(span: Span): never {
  failLimit(`code is nested more than ${MAX_NESTING} levels deep`, span);
}

export function checkDepth(root: Node): void {
  if (root.span.source.text.length < MAX_TREE_DEPTH) return;
  const pending: (readonly [Node, number])[] = [[root, 1]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > MAX_TREE_DEPTH) {
      failLimit(`a chain of calls, operators or branches has more than ${MAX_TREE_DEPTH} links`, node.span);
    }
    forEachChild(node, (child) => {
      // Each level takes a character or more, so a short node cannot reach the limit.
      if (depth + child.span.end - child.span.start > MAX_TREE_DEPTH) pending.push([child, depth + 1]);
    });
  }
}

function failLimit(message: string, span: Span): never {
  fail("limit-exceeded", message, span, { fix: { message: "Move a part of it into a variable or a method." } });
}
