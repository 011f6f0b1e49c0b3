import type { Paint, Style } from "../diagnostics/render/style.js";
import { classify, type HighlightKind } from "../syntax/highlight.js";

/** `before` is the text that leads up to `code`, which may leave a string open. */
export function highlighted(code: string, style: Style, before = ""): string {
  const paints: Partial<Record<HighlightKind, Paint>> = {
    keyword: style.keyword,
    constant: style.accent,
    comment: style.dim,
    number: style.literal,
    symbol: style.literal,
    string: style.good,
    regex: style.good,
  };
  const text = before + code;
  let painted = "";
  let at = before.length;
  for (const { start, end, kind } of classify(text)) {
    const paint = paints[kind];
    if (!paint || end <= at) continue;
    painted += text.slice(at, start) + paint(text.slice(Math.max(at, start), end));
    at = end;
  }
  return painted + text.slice(at);
}

/** Whether what is typed after `text` goes into a string, a regex or a comment. */
export function endsInsideText(text: string): boolean {
  const kind = classify(`${text} x`).at(-1)?.kind;
  return kind === "string" || kind === "regex" || kind === "comment";
}
