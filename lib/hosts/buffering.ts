import type { Host } from "../host.js";

const BUFFER_SIZE = 1 << 16;

/** Holds standard output back until it could be missed: before other output, a read or a pause, and at a terminal. */
export function buffered(host: Host): Host {
  const isWatched = host.isTerminal("stdout");
  let pending = "";
  const flush = (): void => {
    if (pending === "") return;
    const text = pending;
    pending = "";
    host.write("stdout", text);
  };
  return {
    ...host,
    flush,
    write(stream, text) {
      if (stream === "stderr") {
        flush();
        host.write(stream, text);
        return;
      }
      pending += text;
      if (isWatched || pending.length >= BUFFER_SIZE) flush();
    },
    readInput() {
      flush();
      return host.readInput();
    },
    sleep(milliseconds) {
      flush();
      host.sleep(milliseconds);
    },
  };
}
