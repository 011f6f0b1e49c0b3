// npm run bench -- [startup] [speed] [scale] [repl] [--rounds N] [--skip ruby] [--skip crystal]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { repl, scale, startup } from "./waits.js";
import { speed } from "./speed.js";

const PARTS = new Map(Object.entries({ startup, speed, scale, repl }));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, skip: { type: "string", multiple: true, default: [] } },
});
const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
if (positionals.some((name) => !PARTS.has(name)) || !(rounds === undefined || rounds >= 1)) {
  console.error(
    `Usage: npm run bench -- [${[...PARTS.keys()].join("] [")}] [--rounds N] [--skip ruby] [--skip crystal]`,
  );
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
for (const name of positionals.length > 0 ? positionals : PARTS.keys()) {
  console.log(`## ${name}\n`);
  await PARTS.get(name)({ rounds, skip: values.skip });
}
