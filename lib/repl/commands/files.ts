import { escapeControls } from "../../diagnostics/render/text.js";
import { type Host, HostError } from "../../host.js";
import type { PastEntry } from "../conversation.js";
import { CommandError, type ReplCommand } from "./command.js";

export const loadCommand: ReplCommand = {
  name: "load",
  argument: "FILE",
  summary: "Run a file as one entry",
  completes: "paths",
  run: (conversation, path) => conversation.load(pathOf(conversation.host, path)),
};

export const saveCommand: ReplCommand = {
  name: "save",
  argument: "FILE",
  summary: "Write the accepted entries as a script",
  completes: "paths",
  run(conversation, path) {
    const {
      host,
      entries,
      session: {
        compilation: { flags },
      },
    } = conversation;
    const header = flags.size === 0 ? "" : `# flags: ${[...flags].map((flag) => `-D${flag}`).join(" ")}\n`;
    try {
      const handle = host.files.open(pathOf(host, path), "w", 0o644);
      host.files.writeAt(handle, 0, new TextEncoder().encode(header + entries.map(scriptText).join("")));
      host.files.close(handle);
    } catch (problem) {
      if (problem instanceof HostError)
        throw new CommandError(`can't write '${escapeControls(path)}': ${problem.message}`);
      throw problem;
    }
    conversation.print(
      `saved ${entries.length} ${entries.length === 1 ? "entry" : "entries"} to ${escapeControls(path)}\n`,
    );
  },
};

/** An entry that raised would end the script, so it is commented out, unless later ones may need its definitions. */
function scriptText({ source, declares, hasFailed }: PastEntry): string {
  const text = source.text.trimEnd();
  return `${hasFailed && !declares ? text.replace(/^/gm, "# ") : text}\n`;
}

/** People quote paths and begin them with `~`, as in a shell. */
export function pathOf({ environment }: Host, typed: string): string {
  return typed.replace(/^(["'])(.*)\1$/, "$2").replace(/^~(?=\/|$)/, () => environment.get("HOME") ?? "~");
}
