// Drives the real command through a pseudo-terminal, which Python provides.
import { spawn, spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { entryPoint } from "./loupe.js";

const RELAY = "import os, pty, sys; sys.exit(os.WEXITSTATUS(pty.spawn(sys.argv[1:])))";
const PATIENCE_MILLISECONDS = 30_000;

/** A reason to skip, or false. */
export const lacksTerminal =
  spawnSync("python3", ["-c", "import pty"]).status !== 0 && "needs python3 for a pseudo-terminal";

export function openTerminal(t, environment, args = []) {
  const command = ["sh", "-c", 'stty cols 80 rows 24; exec "$@"', "sh", process.execPath, entryPoint, ...args];
  const env = { ...process.env, NODE_OPTIONS: "", NO_COLOR: "", TERM: "xterm", ...environment };
  const child = spawn("python3", ["-c", RELAY, ...command], { env, stdio: ["pipe", "pipe", "inherit"] });
  t.teardown(() => child.kill());
  let raw = "";
  let seen = 0;
  let onOutput = () => {};
  child.stdout.setEncoding("utf8").on("data", (text) => {
    raw += text;
    onOutput();
  });

  /** Waits for `text` to be written after the last text waited for, and gives what came in between. */
  const waitFor = (text) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`never saw ${JSON.stringify(text)} in ${JSON.stringify(raw)}`)),
        PATIENCE_MILLISECONDS,
      );
      onOutput = () => {
        const plain = stripVTControlCharacters(raw.replaceAll("\x1b7", "").replaceAll("\x1b8", "")).replaceAll(
          "\r",
          "",
        );
        const at = plain.indexOf(text, seen);
        if (at < 0) return;
        clearTimeout(timer);
        onOutput = () => {};
        resolve(plain.slice(seen, at));
        seen = at + text.length;
      };
      onOutput();
    });
  const type = (keys) => child.stdin.write(keys);
  return {
    type,
    waitFor,
    raw: () => raw,
    status: new Promise((resolve) => child.on("exit", resolve)),
    /** Presses Enter after `keys`, and gives the answer up to the next prompt. */
    async enter(keys) {
      type(`${keys}\r`);
      await waitFor("\n");
      return waitFor("loupe> ");
    },
  };
}
