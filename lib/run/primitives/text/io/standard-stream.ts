import type { Services } from "../../../primitive.js";
import { decode } from "../../../../text/utf8.js";
import { NO_BYTES, Stream } from "./stream.js";

const NAMES = ["stdin", "stdout", "stderr"] as const;

/** STDIN, STDOUT or STDERR. The host does the buffering of output. */
export class StandardStream extends Stream {
  readonly name: (typeof NAMES)[number];
  private unread: Uint8Array = NO_BYTES;

  constructor(services: Services, descriptor: number) {
    super(services);
    this.name = NAMES[descriptor] ?? this.fail(`Loupe does not support file descriptor ${descriptor}, only 0, 1 and 2`);
  }

  override writeText(text: string): void {
    if (this.encoding) super.writeText(text);
    else this.send(text);
  }

  writeBytes(bytes: Uint8Array): void {
    this.send(decode(bytes));
  }

  peek(): Uint8Array {
    this.checkOpen();
    if (this.name !== "stdin") this.fail("File not open for reading");
    while (this.unread.length === 0) {
      // A prompt must show before the program waits.
      this.flush();
      const chunk = this.services.host.readInput();
      if (chunk === null) break;
      this.unread = new Uint8Array(chunk);
    }
    return this.unread;
  }

  advance(count: number): void {
    this.unread = this.unread.subarray(count);
  }

  flush(): void {
    this.services.host.flush();
  }

  position(): number {
    return this.refuseSeeking();
  }

  seek(): void {
    this.refuseSeeking();
  }

  size(): number {
    return this.refuseSeeking();
  }

  truncate(): void {
    this.refuseSeeking();
  }

  private refuseSeeking(): never {
    return this.fail("Unable to seek: Illegal seek");
  }

  private send(text: string): void {
    this.checkOpen();
    if (this.name === "stdin") this.fail("File not open for writing");
    this.services.host.write(this.name, text);
  }
}
