import t from "tap";
import { runCode } from "../support/loupe.js";
import { seeded } from "../syntax/support.js";
import { mutatedProgram } from "./mutations.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);

t.test("each mutation of a fixture is a program or a diagnostic", (t) => {
  const random = seeded(Number(process.env.FUZZ_SEED ?? 1));
  const faults = [];
  for (let run = 0; run < RUNS && faults.length < 3; run++) {
    const { code, flags } = mutatedProgram(random);
    const { status, stderr } = runCode(code, ["check", ...flags]);
    if (status > 1 || (status === 1 && !stderr.includes("main.cr:"))) faults.push({ code, flags, stderr });
  }
  t.same(faults, []);
  t.end();
});
