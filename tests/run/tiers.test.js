// Every way of building a tree must give the same results.
import { readFileSync } from "node:fs";
import t from "tap";
import { fixtureNames, runFixture } from "../support/fixtures.js";
import { root, runCode, spawnLoupe } from "../support/loupe.js";
import { randomProgram } from "./random-programs.js";

t.test("with every tree hot from its second run", async (t) => {
  for (const name of fixtureNames(["run/", "cases/"])) {
    const { found, wanted, stderr } = runFixture(name, { hotAfter: 1 });
    t.strictSame(found, wanted, name, { stderr });
  }
});

t.test("where code generation from strings is disallowed", async (t) => {
  const options = { cwd: `${root}/tests/fixtures`, nodeOptions: ["--disallow-code-generation-from-strings"] };
  for (const name of fixtureNames(["run/hot_", "run/loops_", "run/structs_", "run/procs_", "run/relatives_"])) {
    const stdout = readFileSync(`${options.cwd}/${name}.out`, "utf8");
    t.strictSame(spawnLoupe([`${name}.cr`], options), { status: 0, stdout, stderr: "" }, name);
  }
});

t.test("random control flow gives the same results cold and hot", async (t) => {
  for (const seed of [1, 2]) {
    const code = randomProgram(seed, 60);
    const cold = runCode(code);
    t.match(cold, { status: 0, stdout: /^(?:-?\d+(?: -?\d+){6}\n){60}$/ }, `seed ${seed} runs`);
    for (const hotAfter of [1, 4])
      t.strictSame(runCode(code, [], { hotAfter }), cold, `seed ${seed}, hot after ${hotAfter}`);
  }
});
