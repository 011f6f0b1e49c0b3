import { openDepth } from "../syntax/highlight.js";
import { endsInsideText } from "./highlighting.js";

const CLOSES_A_LEVEL = /^\s*(?:(?:end|else|elsif|when|rescue|ensure)\b|in |[)\]}]|\{% *(?:end|else|elsif)\b)/;

/** The spaces that should begin `line`, after the earlier lines of its entry. None inside a string, which they would change. */
export function indentationOf(line: string, before: string): string {
  if (endsInsideText(before)) return "";
  return "  ".repeat(Math.max(0, openDepth(before) - Number(CLOSES_A_LEVEL.test(line))));
}
