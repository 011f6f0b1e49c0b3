// In a transcript, the lines that begin with "> " are typed, and the others must appear in the output in that order.
import { readdirSync, readFileSync } from "node:fs";
import t from "tap";
import { loupe, root } from "../support/loupe.js";

const FOLDER = `${root}/tests/fixtures/transcripts`;

for (const name of readdirSync(FOLDER)) {
  const lines = readFileSync(`${FOLDER}/${name}`, "utf8").trimEnd().split("\n");
  const stdin = lines
    .filter((line) => line.startsWith("> "))
    .map((line) => `${line.slice(2)}\n`)
    .join("");
  const { status, stdout } = loupe(["repl"], { stdin });
  let from = 0;
  const missing = lines
    .filter((line) => !line.startsWith("> "))
    .filter((line) => {
      const at = stdout.indexOf(line, from);
      if (at >= 0) from = at + line.length;
      return at < 0;
    });
  t.strictSame(
    { status, missing, hasFault: stdout.includes("internal error") },
    { status: 0, missing: [], hasFault: false },
    name,
    { stdout },
  );
}
