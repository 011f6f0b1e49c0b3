import { decode, encode } from "../../../../text/utf8.js";
import type { Services } from "../../../primitive.js";
import type { Encoding } from "../encodings.js";

export const NO_BYTES = new Uint8Array(0);
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

/** The state behind IO::Memory, File and the standard streams. */
export abstract class Stream {
  isClosed = false;
  encoding: Encoding | null = null;
  /** The bytes at hand; those from `cursor` up to `end` are unread. */
  protected bytes: Uint8Array = NO_BYTES;
  protected cursor = 0;
  protected end = 0;

  constructor(protected readonly services: Services) {}

  /** Brings more bytes to hand if none is unread and the stream has more. */
  protected abstract fill(): void;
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

  writeByte(byte: number): void {
    if (byte < 0x80 && !this.encoding) this.writeText(String.fromCharCode(byte));
    else this.writeBytes(Uint8Array.of(byte));
  }

  isAtEnd(): boolean {
    this.checkOpen();
    this.fill();
    return this.cursor >= this.end;
  }

  /** Some of the unread bytes; empty only at the end. */
  peek(): Uint8Array {
    return this.isAtEnd() ? NO_BYTES : this.bytes.subarray(this.cursor, this.end);
  }

  /** -1 at the end. */
  readByte(): number {
    return this.isAtEnd() ? -1 : this.bytes[this.cursor++];
  }

  read(limit: number): Uint8Array {
    const bytes = this.peek().slice(0, limit);
    this.cursor += bytes.length;
    return bytes;
  }

  readRest(): string {
    const chunks: Uint8Array[] = [];
    while (!this.isAtEnd()) chunks.push(this.read(Infinity));
    return this.textOf(joined(chunks));
  }

  /** Up to and including the delimiter, but at most `limit` bytes; null at the end of the stream. */
  readLine(delimiter: string, limit: number, shouldChomp: boolean): string | null {
    if (limit === 0) return "";
    if (this.isAtEnd()) return null;
    const line = delimiter === "\n" && !this.encoding ? this.lineAtHand(limit, shouldChomp) : null;
    if (line !== null) return line;
    const text = this.textOf(this.readThrough(this.encoding?.encode(delimiter) ?? encode(delimiter), limit));
    if (!shouldChomp || !text.endsWith(delimiter)) return text;
    return text.slice(0, delimiter === "\n" && text.endsWith("\r\n") ? -2 : -delimiter.length);
  }

  protected hold(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.cursor = 0;
    this.end = bytes.length;
  }

  protected textOf(bytes: Uint8Array): string {
    return this.encoding ? this.encoding.decode(bytes) : decode(bytes);
  }

  protected checkOpen(): void {
    if (this.isClosed) this.fail("Closed stream");
  }

  protected fail(message: string): never {
    return this.services.raise("IO::Error", message);
  }

  /** The usual case: a whole line is at hand, and is decoded where it lies. */
  private lineAtHand(limit: number, shouldChomp: boolean): string | null {
    const { bytes, cursor } = this;
    const stop = Math.min(this.end, cursor + limit);
    let newline = cursor;
    while (newline < stop && bytes[newline] !== LINE_FEED) newline++;
    if (newline === stop) return null;
    this.cursor = newline + 1;
    if (!shouldChomp) return decode(bytes, cursor, newline + 1);
    return decode(bytes, cursor, newline > cursor && bytes[newline - 1] === CARRIAGE_RETURN ? newline - 1 : newline);
  }

  private readThrough(mark: Uint8Array, limit: number): Uint8Array {
    const line: number[] = [];
    const last = mark[mark.length - 1];
    while (line.length < limit && !this.isAtEnd()) {
      const byte = this.bytes[this.cursor++];
      const start = line.push(byte) - mark.length;
      if (byte === last && mark.every((wanted, offset) => line[start + offset] === wanted)) break;
    }
    return new Uint8Array(line);
  }
}
