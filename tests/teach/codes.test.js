import { readFileSync } from "node:fs";
import t from "tap";
import { catalogue } from "../../dist/lib/diagnostics/catalogue.js";
import { loupe, root } from "../support/loupe.js";
import { readSnapshots } from "./snapshots.js";

const page = readFileSync(`${root}/docs/diagnostics.md`, "utf8");
const snapshots = readSnapshots("codes.txt");
const lacking = (has) => [...catalogue()].filter(([code, entry]) => !has(code, entry)).map(([code]) => code);

t.strictSame(lacking((code) => page.includes(`\`${code}\``)), [], "docs/diagnostics.md lists every code");
t.strictSame(
  lacking((code) => snapshots.some(({ title, output }) => title === code && output.includes(`[${code}]: `))),
  [],
  "each has a snapshot",
);
t.strictSame(lacking((code, { summary, explanation }) => {
  const text = loupe(["explain", code]).stdout.replace(/\s+/g, " ");
  return (
    summary !== "" && explanation !== "" && text.includes(summary) && text.includes(explanation.replace(/\s+/g, " "))
  );
}), [], "`loupe explain` describes each");
