const NAMED_ESCAPES: ReadonlyMap<string, string> = new Map([
  ["\x07", "\\a"],
  ["\b", "\\b"],
  ["\x1b", "\\e"],
  ["\f", "\\f"],
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
  ["\v", "\\v"],
  ["\\", "\\\\"],
]);

const IDENTIFIER = /^[A-Za-z_\u{a0}-\u{10ffff}][\w\u{a0}-\u{10ffff}]*/u;
const OPERATOR = /^(?:\[\][?=]?|<=>|===?|[=!]~|!=?|<<|>>|[<>]=?|&?(?:\*\*?|[+-])|\/\/?|[%&|^~])$/;

/** The inside of a string literal. */
export function escapeString(text: string): string {
  return text.replace(/["\\]|#(?=\{)|(?! )[\p{C}\p{Z}]/gu, (char) =>
    char === '"' || char === "#" ? `\\${char}` : escapeChar(char),
  );
}

export function quoteString(text: string): string {
  return `"${escapeString(text)}"`;
}

export function quoteChar(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  if (char === "'") return "'\\''";
  if (codePoint === 0) return "'\\0'";
  return `'${/\\|(?! )[\p{C}\p{Z}]/u.test(char) ? escapeChar(char) : char}'`;
}

export function quoteSymbol(name: string): string {
  return `:${OPERATOR.test(name) || isIdentifier(name, "?!=") ? name : quoteString(name)}`;
}

/** The name of a named argument. */
export function quoteKey(name: string): string {
  return name !== "_" && isIdentifier(name, "?!") ? name : quoteString(name);
}

function isIdentifier(name: string, endings: string): boolean {
  const rest = name.replace(IDENTIFIER, "");
  return rest !== name && rest.length <= 1 && endings.includes(rest);
}

function escapeChar(char: string): string {
  const code = char.codePointAt(0) ?? 0;
  const hex = (value: number): string => value.toString(16).toUpperCase();
  if (code >= 0xdc80 && code <= 0xdcff) return `\\x${hex(code - 0xdc00)}`;
  return NAMED_ESCAPES.get(char) ?? (code > 0xffff ? `\\u{${hex(code)}}` : `\\u${hex(code).padStart(4, "0")}`);
}
