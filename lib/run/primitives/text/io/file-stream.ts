import { HostError } from "../../../../host.js";
import { encode } from "../../../../text/utf8.js";
import type { Services } from "../../../primitive.js";
import { NO_BYTES, Stream } from "./stream.js";

const CHUNK = 32768;

/** An open file. As in Crystal, text is buffered until a flush or a close. */
export class FileStream extends Stream {
  private readonly handle: number;
  /** Where in the file the bytes at hand begin. */
  private origin = 0;
  private unwritten = "";
  private writtenSize = 0;

  constructor(services: Services, private readonly path: string, private readonly mode: string, permissions: number) {
    super(services);
    this.handle = services.host.files.open(path, mode, permissions);
    if (mode.startsWith("a")) this.origin = this.size();
  }

  override writeText(text: string): void {
    if (this.encoding) return super.writeText(text);
    this.checkWritable();
    this.unwritten += text;
    if (this.unwritten.length >= CHUNK) this.flush();
  }

  writeBytes(bytes: Uint8Array): void {
    this.checkWritable();
    const start = this.mode.startsWith("a") ? this.size() : this.position();
    this.attempt("Error writing file", () => this.services.host.files.writeAt(this.handle, start, bytes));
    this.seek(start + bytes.length);
    this.writtenSize = Math.max(this.writtenSize, start + bytes.length);
  }

  flush(): void {
    this.checkOpen();
    if (this.unwritten === "") return;
    const bytes = encode(this.unwritten);
    this.unwritten = "";
    this.writeBytes(bytes);
  }

  position(): number {
    this.flush();
    return this.origin + this.cursor;
  }

  seek(position: number): void {
    this.flush();
    if (position < 0) this.fail("Unable to seek: Invalid argument");
    this.origin = position;
    this.hold(NO_BYTES);
  }

  /** What was written through this stream stands in once the file has been deleted. */
  size(): number {
    this.flush();
    const info = this.attempt("Error reading file", () => this.services.host.files.info(this.path, true));
    return info?.size ?? this.writtenSize;
  }

  truncate(size: number): void {
    this.seek(this.position());
    this.attempt("Error truncating file", () => this.services.host.files.truncate(this.handle, size));
    this.writtenSize = size;
  }

  override close(): void {
    if (this.isClosed) return;
    super.close();
    this.attempt("Error closing file", () => this.services.host.files.close(this.handle));
  }

  protected fill(): void {
    const position = this.position();
    if (this.cursor < this.end) return;
    if (this.mode === "w" || this.mode === "a") this.fail("File not open for reading");
    const { files } = this.services.host;
    const chunk = this.attempt("Error reading file", () => files.readAt(this.handle, position, CHUNK));
    this.origin = position;
    this.hold(new Uint8Array(chunk));
  }

  private checkWritable(): void {
    this.checkOpen();
    if (this.mode === "r") this.fail("File not open for writing");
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
