// `npm run fixtures -- PREFIX...` runs some fixtures without tap, and prints only the failures.
import { isDeepStrictEqual } from "node:util";
import { fixtureNames, runFixture } from "./fixtures.js";

const prefixes = process.argv.slice(2).map((path) => path.replace(/^.*tests\/fixtures\//, ""));
const names = fixtureNames(prefixes.length > 0 ? prefixes : undefined);
const failures = names.filter((name) => {
  const { found, wanted, stderr } = runFixture(name);
  if (isDeepStrictEqual(found, wanted)) return false;
  console.log(`FAIL ${name} (status ${found.status})`);
  const [foundLines, wantedLines] = [found.stdout.split("\n"), wanted.stdout.split("\n")];
  const row = [...wantedLines, ""].findIndex((line, index) => line !== foundLines[index]);
  if (found.stdout !== wanted.stdout)
    console.log(`  stdout line ${row + 1}\n  wanted: ${wantedLines[row]}\n  found:  ${foundLines[row]}`);
  for (const line of wanted.errors ?? []) if (!found.errors.includes(line)) console.log(`  stderr lacks: ${line}`);
  if (stderr) console.log(stderr.split("\n").slice(0, 14).join("\n"));
  return true;
});
console.log(`${names.length - failures.length}/${names.length} passed`);
process.exitCode = failures.length > 0 || names.length === 0 ? 1 : 0;
