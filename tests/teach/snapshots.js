// A snapshot is `=== title`, `$ loupe ARGS`, the source, `---`, and what the command printed. The source is both
// main.cr and stdin. `UPDATE_SNAPSHOTS=1 node tests/teach/snapshots.test.js` records the output anew.
import { readFileSync, writeFileSync } from "node:fs";
import { loupe, root } from "../support/loupe.js";
import { lessonFiles } from "./lesson-files.js";

export const FOLDER = `${root}/tests/teach/snapshots`;

export function readSnapshots(name) {
  return readFileSync(`${FOLDER}/${name}`, "utf8").split(/^=== /m).slice(1).map((text) => {
    const [, title, command, source, output] = /^(.*)\n\$ loupe (.*)\n([^]*?)^---\n([^]*)$/m.exec(text);
    return { title, command, source, output };
  });
}

export function writeSnapshots(name, snapshots) {
  const texts = snapshots.map(
    ({ title, command, source, output }) => `=== ${title}\n$ loupe ${command}\n${source}---\n${output}`,
  );
  writeFileSync(`${FOLDER}/${name}`, texts.join(""));
}

export function outputOf({ command, source }) {
  const files = { ...lessonFiles, "main.cr": source, "latin1.cr": Uint8Array.of(0x22, 0xe9, 0x22) };
  const { stdout, stderr } = loupe(command.split(" "), { files, stdin: source });
  return `${stdout}${stderr}\n`;
}
