import type { Host } from "../host.js";

const BUFFER_SIZE = 1 << 16;
/** Finding out whether there is a terminal takes Node milliseconds, far longer than this many writes. */
const UNBUFFERED_WRITES = 50;

/** Holds standard output back until it could be missed: before other output, a read or a pause, and at a terminal. */
export function buffered(host: Host): Host {
  let writes = 0;
  let isWatched = true;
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
      if (++writes === UNBUFFERED_WRITES) isWatched = host.isTerminal("stdout");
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
