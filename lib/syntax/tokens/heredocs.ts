import { fail, type Label } from "../../diagnostics/diagnostic.js";
import { failIncomplete } from "../errors.js";
import type { Source } from "../source.js";
import { endOfLine, matchEnd } from "./lexer.js";
import type { Reader } from "./reader.js";
import { StringScanner } from "./strings.js";

export const HEREDOC_MARKER = /<<-(?:'[^'\n]+'|[\w\u00a1-\uffff]+)/y;
const INDENT = /[ \t]*/y;

/** The lines between a marker's line and its terminator. */
export class Heredoc {
  constructor(
    private readonly source: Source,
    readonly start: number,
    /** The newline before the terminator, which is not part of the text. */
    readonly end: number,
    /** The newline after the terminator. */
    readonly nextLine: number,
    private readonly indent: number,
  ) {}

  /** Each line loses as much indentation as the terminator has. */
  skipIndent(lineStart: number): number {
    const { source, indent } = this;
    if (lineStart > this.end) return lineStart;
    const end = matchEnd(INDENT, source.text, lineStart);
    if (end - lineStart >= indent) return lineStart + indent;
    if (source.text[end] === "\n") return end;
    fail("invalid-literal", `heredoc line must have an indent greater than or equal to ${indent}`, {
      source,
      start: end,
      end: end + 1,
    });
  }
}

export function heredocName(marker: string): string {
  return marker.slice("<<-".length).replaceAll("'", "");
}

export function openHeredoc(reader: Reader, markerStart: number): StringScanner {
  const { text, source } = reader;
  const markerEnd = matchEnd(HEREDOC_MARKER, text, markerStart);
  if (markerEnd < 0) {
    fail("invalid-literal", "expecting closing single quote", reader.span(markerStart, endOfLine(text, markerStart)));
  }
  const opener = reader.span(markerStart, markerEnd);
  if (reader.frame.type === "stringHead") {
    fail("misplaced-construct", "heredoc cannot be used inside interpolation", opener);
  }
  const name = heredocName(text.slice(markerStart, markerEnd));
  const start = (reader.afterHeredocs < 0 ? endOfLine(text, markerEnd) : reader.afterHeredocs) + 1;
  const labels: Label[] = [];
  for (let line = start; line < text.length; line = endOfLine(text, line) + 1) {
    const nameStart = matchEnd(INDENT, text, line);
    const lineEnd = endOfLine(text, nameStart);
    if (!text.startsWith(name, nameStart)) continue;
    const rest = text.slice(nameStart + name.length, lineEnd).replace("\r", "");
    if (rest !== "" && rest.trim() === "") {
      labels.push({ span: reader.span(nameStart, lineEnd), message: "the blanks after it keep this line from ending it" });
    }
    if (rest !== "") continue;
    const heredoc = new Heredoc(source, start, line - 1, lineEnd, nameStart - line);
    return new StringScanner(opener, text[markerEnd - 1] === "'" ? "raw" : "string", "", "", heredoc);
  }
  const message = `Unterminated heredoc: can't find "${name}" anywhere before the end of file`;
  failIncomplete("unterminated", message, opener, { labels });
}
