import { openDepth } from "../syntax/highlight.js";
import { endsInsideText } from "./highlighting.js";

const CLOSES_A_LEVEL = /^\s*(?:(?:end|else|elsif|when|rescue|ensure)\b|in |[)\]}]|\{% *(?:end|else|elsif)\b)/;

/** The spaces that should begin `line`, after the earlier lines of its entry. None inside a string, which they would change. */
export function indentationOf(line: string, before: string): string {
  if (endsInsideText(before)) return "";
  return "  ".repeat(Math.max(0, openDepth(before) - Number(CLOSES_A_LEVEL.test(line))));
}

/** Lays out a macro's output, which is full of blank lines and of its template's indentation. */
export function reindented(code: string): string {
  let tidy = "";
  for (const line of code.split("\n")) {
    if (endsInsideText(tidy)) tidy += `${line}\n`;
    else if (line.trim() !== "") tidy += `${indentationOf(line, tidy)}${line.trim()}\n`;
  }
  return tidy.trimEnd();
}
