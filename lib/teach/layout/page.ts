import type { Label } from "../../diagnostics/diagnostic.js";
import { lineOf, renderSnippet } from "../../diagnostics/render/snippet.js";
import type { Paint, Style } from "../../diagnostics/render/style.js";
import { displayWidth, escapeControls, wrap } from "../../diagnostics/render/text.js";
import { writtenSpan } from "../../syntax/source.js";
import { groupBy } from "../words.js";

const PAGE_WIDTH = 80;
const NARROWEST_PAGE = 40;
const COLUMN_GAP = "   ";

export interface Row {
  readonly cells: readonly string[];
  readonly paint?: Paint;
  /** Stands on a line of its own before the cells. */
  readonly above?: string;
}

/** Text that fits 80 columns, or a narrower terminal. */
export class Page {
  readonly width: number;
  private readonly lines: string[] = [];

  constructor(readonly style: Style) {
    this.width = Math.max(NARROWEST_PAGE, Math.min(PAGE_WIDTH, style.width ?? PAGE_WIDTH));
  }

  get text(): string {
    return `${this.lines.join("\n").trimEnd()}\n`;
  }

  /** A line that is laid out already. */
  line(text: string): void {
    this.lines.push(text.trimEnd());
  }

  gap(): void {
    if (this.lines.length > 0 && this.lines[this.lines.length - 1] !== "") this.lines.push("");
  }

  /** `lead` begins the first line, and the others are indented to match. */
  say(text: string, lead = "", paint: Paint = String): void {
    const indent = " ".repeat(displayWidth(lead));
    fitted(text, this.width - indent.length).forEach((line, row) =>
      this.line((row === 0 ? lead : indent) + paint(line)),
    );
  }

  /** Source lines, with a caption under each place. */
  quote(labels: readonly Label[]): void {
    const marks = labels.map(({ span, message }) => ({
      span: writtenSpan(span),
      message,
      symbol: "^",
      paint: this.style.accent,
    }));
    for (const group of groupBy(marks, ({ span }) => span.source).values()) {
      const gutter = 2 + Math.max(...group.map(({ span }) => String(lineOf(span)).length));
      this.lines.push(...renderSnippet(group, gutter, { ...this.style, width: this.width }));
    }
  }

  /** The widest columns give way, and their cells wrap. */
  table(rows: readonly Row[], indent = "  ", leastWidths: readonly number[] = []): void {
    const widest = (separator: RegExp, least: readonly number[]): number[] => rows[0].cells.map((_, at) => {
      const parts = rows.flatMap(({ cells }) => escapeControls(cells[at]).split(separator));
      return parts.reduce((width, part) => Math.max(width, displayWidth(part)), least[at] ?? 1);
    });
    const room = this.width - indent.length - COLUMN_GAP.length * (rows[0].cells.length - 1);
    const words = leastWidths.length > 0 ? [] : widest(/\s/, []);
    const widths = shrunk(shrunk(widest(/\n/, leastWidths), room, words), room, []);
    for (const { cells, paint = String, above } of rows) {
      if (above) this.say(above, indent, paint);
      const columns = cells.map((cell, at) => fitted(cell, widths[at]));
      const height = Math.max(...columns.map(({ length }) => length));
      for (let row = 0; row < height; row++) {
        const text = columns.map((lines, at) => padded(lines[row] ?? "", widths[at])).join(COLUMN_GAP);
        this.line(indent + paint(text.trimEnd()));
      }
    }
  }
}

/** Cuts the widest columns until all fit into `room`, but none below its floor. */
function shrunk(widths: readonly number[], room: number, floors: readonly number[]): number[] {
  let cut = [...widths];
  for (let limit = room; limit > 0 && cut.reduce((sum, width) => sum + width) > room; limit--) {
    cut = widths.map((width, at) => Math.min(width, Math.max(limit, floors[at] ?? 1)));
  }
  return cut;
}

export function padded(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - displayWidth(text)));
}

/** Breaks at spaces, and inside a word that is longer than a line. */
function fitted(text: string, width: number): string[] {
  return wrap(escapeControls(text).replaceAll("\t", " "), width).flatMap((line) => {
    if (displayWidth(line) <= width) return [line];
    const pieces = [""];
    for (const character of line) {
      if (displayWidth(pieces[pieces.length - 1] + character) > width) pieces.push("");
      pieces[pieces.length - 1] += character;
    }
    return pieces;
  });
}
