import { HostError } from "../../../../host.js";
import type { Services } from "../../../primitive.js";
import { NO_BYTES, Stream } from "./stream.js";

const CHUNK = 65536;

/** An open file. Writes go straight to the host, so a file that is never closed loses nothing. */
export class FileStream extends Stream {
  private readonly handle: number;
  private cursor = 0;
  private length = 0;
  private unread: Uint8Array = NO_BYTES;

  constructor(services: Services, private readonly path: string, private readonly mode: string, permissions: number) {
    super(services);
    this.handle = services.host.files.open(path, mode, permissions);
    if (mode.startsWith("a")) this.cursor = this.size();
  }

  peek(): Uint8Array {
    this.checkOpen();
    if (!/[r+]/.test(this.mode)) this.fail("File not open for reading");
    if (this.unread.length === 0) {
      const read = (): Uint8Array => this.services.host.files.readAt(this.handle, this.cursor, CHUNK);
      this.unread = new Uint8Array(this.attempt("Error reading file", read));
    }
    return this.unread;
  }

  advance(count: number): void {
    this.unread = this.unread.subarray(count);
    this.cursor += count;
  }

  writeBytes(bytes: Uint8Array): void {
    this.checkOpen();
    if (this.mode === "r") this.fail("File not open for writing");
    if (this.mode.startsWith("a")) this.cursor = this.size();
    this.attempt("Error writing file", () => this.services.host.files.writeAt(this.handle, this.cursor, bytes));
    this.seek(this.cursor + bytes.length);
    this.length = Math.max(this.length, this.cursor);
  }

  position(): number {
    return this.cursor;
  }

  seek(position: number): void {
    this.checkOpen();
    if (position < 0) this.fail("Unable to seek: Invalid argument");
    this.cursor = position;
    this.unread = NO_BYTES;
  }

  /** What was written through this stream stands in once the file has been deleted. */
  size(): number {
    return this.attempt("Error reading file", () => this.services.host.files.info(this.path, true))?.size ?? this.length;
  }

  truncate(size: number): void {
    this.seek(this.cursor);
    this.attempt("Error truncating file", () => this.services.host.files.truncate(this.handle, size));
    this.length = size;
  }

  flush(): void {
    this.checkOpen();
  }

  override close(): void {
    if (!this.isClosed) this.attempt("Error closing file", () => this.services.host.files.close(this.handle));
    super.close();
  }

  private attempt<Result>(headline: string, operation: () => Result): Result {
    try {
      return operation();
    } catch (error) {
      if (error instanceof HostError) this.fail(`${headline}: ${error.message}`);
      throw error;
    }
  }
}
