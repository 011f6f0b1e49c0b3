// Every sample runs; those with a file in tests/fixtures/samples print exactly that.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import t from "tap";
import { loupeOnDisk, root } from "../support/loupe.js";

for (const name of readdirSync(`${root}/samples`, { recursive: true }).filter((path) => path.endsWith(".cr"))) {
  const flags = /^# flags: (.*)/.exec(readFileSync(`${root}/samples/${name}`, "utf8"))?.[1].split(" ") ?? [];
  const { status, stdout, stderr } = loupeOnDisk(["run", ...flags, `samples/${name}`], { cwd: root });
  const expectation = `${root}/tests/fixtures/samples/${name.replace(/cr$/, "out")}`;
  t.equal(status, 0, `${name} runs`, { stderr });
  if (existsSync(expectation)) t.equal(stdout, readFileSync(expectation, "utf8"), `${name} prints what it should`);
}
