import { decode, encode } from "../../../../text/utf8.js";
import type { Services } from "../../../primitive.js";
import { NO_BYTES, Stream } from "./stream.js";

/** Told of each byte written, so that the slice under a fixed stream follows. */
type Mirror = (position: number, byte: number) => unknown;

/** Text appended at the end stays text until something needs its bytes. */
export class MemoryStream extends Stream {
  private appended = "";

  constructor(
    services: Services,
    bytes: Uint8Array = NO_BYTES,
    private readonly access: "growing" | "read-only" | Mirror = "growing",
  ) {
    super(services);
    this.hold(bytes);
  }

  override writeText(text: string): void {
    const isAppending = this.cursor === this.end && this.access === "growing";
    if (isAppending && !this.isClosed && !this.encoding) this.appended += text;
    else super.writeText(text);
  }

  writeBytes(bytes: Uint8Array): void {
    this.checkOpen();
    if (this.access === "read-only") this.fail("Read-only stream");
    this.fill();
    if (this.access !== "growing") {
      if (this.cursor + bytes.length > this.end) this.fail("Non-resizeable stream");
      for (const [offset, byte] of bytes.entries()) this.access(this.cursor + offset, byte);
    }
    this.store(bytes);
  }

  position(): number {
    this.fill();
    return this.cursor;
  }

  seek(position: number): void {
    this.checkOpen();
    if (position < 0) this.services.raise("ArgumentError", "Negative pos");
    this.fill();
    this.cursor = position;
  }

  size(): number {
    this.fill();
    return this.end;
  }

  truncate(size: number): void {
    this.checkOpen();
    if (this.access !== "growing") this.fail("Non-resizeable stream");
    this.appended = "";
    this.bytes.fill(0, size, this.end);
    this.end = this.cursor = size;
  }

  flush(): void {
    this.checkOpen();
  }

  contents(): Uint8Array {
    this.fill();
    return this.bytes.subarray(0, this.end);
  }

  text(): string {
    if (this.encoding) return this.encoding.decode(this.contents());
    return decode(this.bytes, 0, this.end) + this.appended;
  }

  protected fill(): void {
    if (this.appended === "") return;
    this.store(encode(this.appended));
    this.appended = "";
  }

  private store(bytes: Uint8Array): void {
    const end = this.cursor + bytes.length;
    if (end > this.bytes.length) {
      const grown = new Uint8Array(Math.max(end, 2 * this.bytes.length));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes.set(bytes, this.cursor);
    this.cursor = end;
    this.end = Math.max(this.end, end);
  }
}
