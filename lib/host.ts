/** All that the core knows of the world outside. A failing file operation throws a HostError. */
export interface Host {
  /** May buffer; `flush` empties the buffers. Lone surrogates U+DC80 to U+DCFF stand for raw bytes. */
  write(stream: "stdout" | "stderr", text: string): void;
  flush(): void;
  /** The next chunk of standard input, or null at its end. */
  readInput(): Uint8Array | null;
  isTerminal(stream: "stdin" | "stdout" | "stderr"): boolean;
  readonly files: FileSystem;
  readonly environment: Map<string, string>;
  /** Milliseconds since the Unix epoch, with a fraction. */
  now(): number;
  /** Milliseconds since an arbitrary moment, with a fraction. */
  monotonic(): number;
  sleep(milliseconds: number): void;
  /** In [0, 1), for seeds. With the clocks and the input, it is all that may differ between two runs of a program. */
  random(): number;
  /** A 32-bit word fit for secrets. Without it, `Random::Secure` raises. */
  secureRandom?(): number;
  /** The IANA name of the system's time zone. Without it, local time is UTC. */
  timeZone?(): string;
  /** Polled by long loops, so that a runaway program ends in an error instead of a crash. */
  isLowOnMemory(): boolean;
}

export interface FileInfo {
  readonly kind: "file" | "directory" | "symlink" | "other";
  readonly size: number;
  readonly modified: number;
  readonly permissions: number;
}

export interface FileSystem {
  currentDirectory(): string;
  changeDirectory(path: string): void;
  read(path: string): Uint8Array;
  /** Null when there is no such file. */
  info(path: string, followLinks: boolean): FileInfo | null;
  list(path: string): string[];
  realPath(path: string): string;
  /** `mode` is one of `r`, `w` and `a`, with an optional `+`. Gives a handle. */
  open(path: string, mode: string, permissions: number): number;
  readAt(handle: number, position: number, count: number): Uint8Array;
  writeAt(handle: number, position: number, bytes: Uint8Array): void;
  truncate(handle: number, size: number): void;
  close(handle: number): void;
  remove(path: string): void;
  rename(from: string, to: string): void;
  makeDirectory(path: string, permissions: number): void;
  removeDirectory(path: string): void;
  makeLink(target: string, path: string, symbolic: boolean): void;
  readLink(path: string): string;
  setPermissions(path: string, permissions: number): void;
  setModified(path: string, milliseconds: number): void;
}

export class HostError extends Error {
  /** `code` is the POSIX name, such as `ENOENT`; the message is its usual wording. */
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
