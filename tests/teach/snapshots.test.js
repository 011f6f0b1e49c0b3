import { readdirSync } from "node:fs";
import t from "tap";
import { FOLDER, outputOf, readSnapshots, writeSnapshots } from "./snapshots.js";

for (const name of readdirSync(FOLDER)) {
  t.test(name, async (t) => {
    if (process.env.UPDATE_SNAPSHOTS) {
      writeSnapshots(
        name,
        readSnapshots(name).map((one) => ({ ...one, output: outputOf(one) })),
      );
    }
    for (const snapshot of readSnapshots(name)) t.equal(outputOf(snapshot), snapshot.output, snapshot.title);
  });
}

t.test("where a trap does not apply, nothing is printed", async (t) => {
  t.strictSame(readSnapshots("quiet.txt").filter(({ output }) => output.trim() !== ""), []);
});

t.test("explanations fit 80 columns", async (t) => {
  const lines = readSnapshots("explain.txt").flatMap(({ output }) => output.split("\n"));
  t.strictSame(lines.filter((line) => line.length > 80), []);
});
