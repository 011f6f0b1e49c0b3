import type { ReplOptions, REPLServer } from "node:repl";
import type { ReadStream, WriteStream } from "node:tty";
import type { Style } from "../../diagnostics/render/style.js";
import type { Host } from "../../host.js";

/** The user's keyboard and screen. */
export interface Terminal {
  readonly input: ReadStream;
  /** Null when standard output goes elsewhere. */
  readonly output: WriteStream | null;
  /** Its waiting ends with an Interrupt on Ctrl-C. */
  readonly host: Host;
  readonly isInterrupted: () => boolean;
  startRepl(options: ReplOptions): REPLServer;
  style(hasColor: boolean): Style;
  /** Takes the keyboard from the line editor for a while, so that Ctrl-C interrupts and `gets` reads whole lines. */
  released(work: () => void): void;
}
