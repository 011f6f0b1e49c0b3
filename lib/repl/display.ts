import type { Style } from "../diagnostics/render/style.js";
import { displayWidth, escapeControls } from "../diagnostics/render/text.js";
import type { EntryResult, Shown } from "../pipeline/session.js";
import { displayName } from "../types/names.js";

const LONGEST_VALUE = 1000;
const ARROW = "=> ";

export function renderResult(result: EntryResult & { kind: "value" | "declared" | "failed" }, style: Style): string {
  switch (result.kind) {
    case "value":
      return renderValue(ARROW, result, style, LONGEST_VALUE);
    case "declared":
      return result.names.length === 0 ? "" : `${style.dim(`defined ${result.names.join(", ")}`)}\n`;
    case "failed":
      return escapeControls(result.report).replace(/^.*/, style.error);
  }
}

/** `lead`, the value cut to about `longest` characters, and its type. */
export function renderValue(lead: string, { text, type, tag }: Shown, style: Style, longest: number): string {
  const held = tag === type ? "" : ` (holds ${displayName(tag)})`;
  const rows = fill(shorten(text, longest).map(escapeControls), style.width && style.width - lead.length - 1);
  const lastWidth = lead.length + 1 + displayWidth(`${rows.at(-1)} : ${displayName(type)}${held}`);
  const fits = style.width === null || lastWidth <= style.width || rows[rows.length - 1].length < style.width / 4;
  const indent = `\n${" ".repeat(lead.length)}`;
  const typed = `${style.dim(":")} ${style.accent(displayName(type))}${held && style.dim(held)}`;
  return `${style.dim(lead)}${rows.join(`${indent} `)}${fits ? " " : indent}${typed}\n`;
}

/** The value in pieces between which a line may break. What is cut off is counted: in items if it is a list. */
function shorten(text: string, longest: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  let kept = { pieces: 0, end: 0 };
  let itemsLeft = 1;
  forEachComma(text, (end, depth) => {
    if (end > longest) {
      itemsLeft += Number(depth === 1);
      return;
    }
    pieces.push(text.slice(start, end));
    start = end;
    if (depth === 1) kept = { pieces: pieces.length, end };
  });
  if (text.length <= longest) return [...pieces, text.slice(start)];
  const count = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ",");
  if (kept.pieces > 0 && /[\]})]$/.test(text))
    return [...pieces.slice(0, kept.pieces), `… ${count(itemsLeft)} more${text.at(-1)}`];
  const head = text.slice(start, longest).replace(/[\ud800-\udbff]$/, "");
  return [...pieces, `${head}… (${count(text.length - start - head.length)} more characters)`];
}

/** Visits the end of each `, ` outside quotes, with the number of brackets around it. */
function forEachComma(text: string, visit: (end: number, depth: number) => void): void {
  let depth = 0;
  let quote: string | null = null;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (quote) quote = character === quote ? null : quote;
    else if (character === '"' || character === "'") quote = character;
    else if ("[{(".includes(character)) depth++;
    else if ("]})".includes(character)) depth--;
    else if (character === "," && text[at + 1] === " ") visit(at + 2, depth);
  }
}

function fill(pieces: readonly string[], width: number | null): string[] {
  const rows = [""];
  for (const piece of pieces) {
    const row = rows[rows.length - 1];
    if (width !== null && row !== "" && displayWidth(row + piece) > width) rows.splice(-1, 1, row.trimEnd(), piece);
    else rows[rows.length - 1] += piece;
  }
  return rows;
}
