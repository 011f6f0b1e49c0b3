import { decode } from "../../../../text/utf8.js";
import type { Services } from "../../../primitive.js";
import { Stream } from "./stream.js";

const NAMES = ["stdin", "stdout", "stderr"] as const;

/** STDIN, STDOUT or STDERR. The host does the buffering of output. */
export class StandardStream extends Stream {
  readonly name: (typeof NAMES)[number];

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

  protected fill(): void {
    if (this.name !== "stdin") this.fail("File not open for reading");
    while (this.cursor === this.end) {
      // A prompt must show before the program waits.
      this.flush();
      const chunk = this.services.host.readInput();
      if (chunk === null) return;
      this.hold(new Uint8Array(chunk));
    }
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
