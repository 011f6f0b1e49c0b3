import { readdirSync } from "node:fs";
import { Linter } from "eslint";
import t from "tap";
import { root } from "../support/loupe.js";

// A private copy is compiled from the factory's source alone, so any other name in it would fail only in hot code.
for (const file of readdirSync(`${root}/dist/lib/run/nodes`).filter((name) => name.endsWith(".js"))) {
  for (const [name, factory] of Object.entries(await import(`../../dist/lib/run/nodes/${file}`))) {
    const problems = new Linter().verify(`(${factory});`, { rules: { "no-undef": "error" } });
    t.strictSame(problems.map(({ message }) => message), [], `${name} in ${file} uses only its parameters`);
  }
}
