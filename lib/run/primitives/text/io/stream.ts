import type { Services } from "../../../primitive.js";
import type { Encoding } from "../encodings.js";
import { indexOfBytes } from "../string/bytes.js";
import { decode, encode } from "../../../../text/utf8.js";

export const NO_BYTES = new Uint8Array(0);
const NEWLINE = Uint8Array.of(10);

function joined(left: Uint8Array, right: Uint8Array): Uint8Array {
  if (left.length === 0) return right;
  const bytes = new Uint8Array(left.length + right.length);
  bytes.set(left);
  bytes.set(right, left.length);
  return bytes;
}

/** The state behind IO::Memory, File and the standard streams. */
export abstract class Stream {
  isClosed = false;
  encoding: Encoding | null = null;

  constructor(protected readonly services: Services) {}

  /** Some of the unread bytes, without consuming them; empty only at the end. */
  abstract peek(): Uint8Array;
  abstract advance(count: number): void;
  abstract writeBytes(bytes: Uint8Array): void;
  abstract position(): number;
  abstract seek(position: number): void;
  abstract size(): number;
  abstract truncate(size: number): void;
  abstract flush(): void;

  close(): void {
    if (!this.isClosed) this.flush();
    this.isClosed = true;
  }

  writeText(text: string): void {
    this.writeBytes(this.encoding ? this.encoding.encode(text) : encode(text));
  }

  read(limit: number): Uint8Array {
    const bytes = this.peek().slice(0, limit);
    this.advance(bytes.length);
    return bytes;
  }

  readRest(): Uint8Array {
    const chunks: Uint8Array[] = [];
    for (let chunk = this.read(Infinity); chunk.length > 0; chunk = this.read(Infinity)) chunks.push(chunk);
    const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
    chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
    return bytes;
  }

  textOf(bytes: Uint8Array): string {
    return this.encoding ? this.encoding.decode(bytes) : decode(bytes);
  }

  /** Up to and including the delimiter, but at most `limit` bytes; null at the end of the stream. */
  readLine(delimiter: string, limit: number, shouldChomp: boolean): string | null {
    const mark = this.encoding?.encode(delimiter) ?? (delimiter === "\n" ? NEWLINE : encode(delimiter));
    let line: Uint8Array = NO_BYTES;
    while (line.length < limit) {
      const chunk = this.peek().subarray(0, limit - line.length);
      if (chunk.length === 0) return line.length === 0 ? null : this.textOf(line);
      const consumed = line.length;
      line = joined(line, chunk);
      const found = indexOfBytes(line, mark, Math.max(0, consumed - mark.length + 1));
      this.advance((found < 0 ? line.length : found + mark.length) - consumed);
      if (found < 0) continue;
      const text = this.textOf(line.subarray(0, found));
      if (!shouldChomp) return text + delimiter;
      return delimiter === "\n" && text.endsWith("\r") ? text.slice(0, -1) : text;
    }
    return this.textOf(line);
  }

  protected checkOpen(): void {
    if (this.isClosed) this.fail("Closed stream");
  }

  protected fail(message: string): never {
    return this.services.raise("IO::Error", message);
  }
}
