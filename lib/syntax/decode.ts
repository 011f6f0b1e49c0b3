import { fail } from "../diagnostics/diagnostic.js";

export const MAX_SOURCE_BYTES = 4 * 1024 * 1024;

/** Gives a file's text with `\n` line ends and no byte order mark. */
export function decodeSource(bytes: Uint8Array, name: string): string {
  if (bytes.length > MAX_SOURCE_BYTES) {
    fail(
      "limit-exceeded",
      `${name} is too large: a source file may have up to ${MAX_SOURCE_BYTES / 1024 / 1024} MB`,
      null,
    );
  }
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
  const text = decode(bytes, encoding);
  // A NUL gives away UTF-32, and UTF-16 without a mark.
  const fault = text.search(text.includes("\ufffd") && !isValid(bytes, encoding) ? /[\0\ufffd]/ : /\0/);
  if (fault >= 0) refuse(name, text, fault);
  return text.includes("\n") ? text.replaceAll("\r\n", "\n") : text.replaceAll("\r", "\n");
}

function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  if (encoding !== "utf-16be") return new TextDecoder(encoding, { fatal }).decode(bytes);
  // Big-endian decoders are missing from some builds of Node.
  return decode(Uint8Array.from(bytes, (byte, index) => bytes[index ^ 1] ?? byte), "utf-16le", fatal);
}

/** U+FFFD stands for a bad byte, but a file may also hold that very character. */
function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    decode(bytes, encoding, true);
    return true;
  } catch {
    return false;
  }
}

function refuse(name: string, text: string, fault: number): never {
  const line = text.slice(0, fault).split("\n").length;
  const span = { source: { name, text }, start: fault, end: fault + 1 };
  fail("invalid-encoding", `line ${line} of ${name} is not valid UTF-8`, span, {
    fix: { message: "Save the file as UTF-8." },
  });
}
