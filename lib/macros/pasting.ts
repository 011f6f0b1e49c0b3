// A block's body is pasted as it was written, so that errors and backtraces in it can point to the original lines.
import type { Block, Node } from "../syntax/ast.js";
import { isUserCode, type Span, textOf } from "../syntax/source.js";

/** The text of `original` stands at offset `at` of an expansion. */
export interface Paste {
  readonly at: number;
  readonly original: Span;
}

/** Null where the body's own text is not all of it: `&.name`, a bare `rescue`, or a heredoc whose lines follow. */
export function writtenTextOf({ body, params }: Block): string | null {
  if (body.kind === "Nop" || body.kind === "ExceptionHandler" || !isUserCode(body.span)) return null;
  if (params.some(({ name }) => name.startsWith("__arg"))) return null;
  const text = textOf(body.span);
  return text.includes("<<-") ? null : text;
}

/** A copy of `root` in which pasted code has its original places. */
export function relocated(root: Node, pastes: readonly Paste[]): Node {
  const move = (span: Span): Span => {
    const paste = pastes.find(({ at, original }) => at <= span.start && span.end <= at + original.end - original.start);
    if (!paste) return span;
    const shift = paste.original.start - paste.at;
    return { source: paste.original.source, start: span.start + shift, end: span.end + shift };
  };
  return pastes.length > 0 ? rewritten(root, (data) => ("source" in data ? move(data as Span) : null)) : root;
}

/** Copies a tree. `replace` sees each node, span and record, and gives null for those to copy field by field. */
export function rewritten(root: Node, replace: (data: object) => object | null): Node {
  const copy = (data: unknown): unknown => {
    if (typeof data !== "object" || data === null) return data;
    if (Array.isArray(data)) return data.map(copy);
    return replace(data) ?? Object.fromEntries(Object.entries(data).map(([field, value]) => [field, copy(value)]));
  };
  return copy(root) as Node;
}
