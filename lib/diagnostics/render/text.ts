// Text as a terminal shows it.

const TAB_WIDTH = 4;

/** The East Asian wide and fullwidth blocks. */
const WIDE_RANGES: readonly (readonly [number, number])[] = [
  [0x1100, 0x115f],
  [0x2e80, 0x303e],
  [0x3041, 0xa4cf],
  [0xa960, 0xa97f],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe19],
  [0xfe30, 0xfe6f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x20000, 0x3fffd],
];

export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

function characterWidth(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) return 0;
  return WIDE_RANGES.some(([low, high]) => code >= low && code <= high) || /\p{Emoji_Presentation}/u.test(character)
    ? 2
    : 1;
}

/** Escapes what would move the cursor, reorder the line or not show at all. Newlines and tabs stay. */
export function escapeControls(text: string): string {
  return text.replace(
    /[^\t\n -~\xa0-\u{10ffff}]|[\u200b\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu,
    (character) => `\\u{${character.charCodeAt(0).toString(16).toUpperCase()}}`,
  );
}

/** One line of source, safe to print and with its tabs made spaces. */
export function printable(line: string): string {
  let column = 0;
  return escapeControls(line).replace(/([^\t]*)\t/g, (_, before: string) => {
    column += displayWidth(before);
    const padding = TAB_WIDTH - (column % TAB_WIDTH);
    column += padding;
    return before + " ".repeat(padding);
  });
}

/** Breaks at spaces; a word longer than `width` stays whole, and so does an indented line, which is code or a table. */
export function wrap(text: string, width: number | null): string[] {
  return text.split("\n").flatMap((paragraph) => {
    if (width === null || paragraph.startsWith(" ")) return [paragraph];
    const lines: string[] = [];
    for (const word of paragraph.split(" ")) {
      const last = lines.length - 1;
      if (last >= 0 && displayWidth(`${lines[last]} ${word}`) <= width) lines[last] += ` ${word}`;
      else lines.push(word);
    }
    return lines;
  });
}

/** Two aligned columns, as in a list of commands. */
export function twoColumns(rows: readonly (readonly [string, string])[], width: number | null = null): string {
  const indent = rows.reduce((widest, [left]) => Math.max(widest, displayWidth(left)), 0) + 4;
  return rows
    .map(
      ([left, right]) =>
        `  ${left}${" ".repeat(indent - displayWidth(left) - 2)}${wrap(right, width && width - indent).join(`\n${" ".repeat(indent)}`)}\n`,
    )
    .join("");
}
