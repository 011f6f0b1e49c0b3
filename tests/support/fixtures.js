// A fixture is name.cr with name.out (the exact stdout) or name.err (lines that stderr must include, with exit
// status 1), or both. name.in is its stdin, and a first line `# flags: ...` gives it options.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { loupeOnDisk, root } from "./loupe.js";

const FOLDER = `${root}/tests/fixtures`;

function read(name, extension) {
  const path = `${FOLDER}/${name}.${extension}`;
  return existsSync(path) ? readFileSync(path, "utf8") : null;
}

/** Names such as `cases/unions/siblings_merge`. A .cr file without expectations is one that another requires. */
export function fixtureNames(prefixes = [""]) {
  return readdirSync(FOLDER, { recursive: true })
    .filter((path) => path.endsWith(".cr") && prefixes.some((prefix) => path.startsWith(prefix)))
    .map((path) => path.slice(0, -".cr".length))
    .filter((name) => read(name, "out") !== null || read(name, "err") !== null)
    .sort();
}

/** What the fixture did and what it should have done, in the same shape. */
export function runFixture(name, moreOptions = {}) {
  const flags = /^# flags: (.*)/.exec(read(name, "cr"))?.[1].split(" ") ?? [];
  const options = { cwd: dirname(`${FOLDER}/${name}`), stdin: read(name, "in") ?? "", ...moreOptions };
  const { status, stdout, stderr } = loupeOnDisk(["run", ...flags, `${basename(name)}.cr`], options);
  const errors = read(name, "err")?.trim().split("\n");
  return {
    found: { status, stdout, errors: errors?.filter((line) => stderr.includes(line)) },
    wanted: { status: errors ? 1 : 0, stdout: read(name, "out") ?? "", errors },
    stderr,
  };
}
