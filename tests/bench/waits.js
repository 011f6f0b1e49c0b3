import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { denseProgramOf, hierarchyOf, programOf } from "./generated.js";
import {
  BARE_NODE,
  compare,
  LOUPE,
  median,
  milliseconds,
  peakMemory,
  printTable,
  scratchFile,
  times,
} from "./measure.js";

function printBesideBareNode(jobs, rounds) {
  const all = [{ title: "bare Node", command: BARE_NODE }, ...jobs];
  const results = compare(all, rounds);
  printTable(
    ["", "Time", "Over bare Node", "Peak memory"],
    all.map((job, index) => [
      job.title,
      milliseconds(results[index].time),
      times(results[index].time / results[0].time),
      `${peakMemory(job).toFixed(0)} MB`,
    ]),
  );
}

export function startup({ rounds = 15 }) {
  printBesideBareNode(
    [
      {
        title: "one line",
        command: [...LOUPE, scratchFile("line.cr", 'puts [3, 1, 2].sort.map { |n| n * 2 }.join(", ")\n')],
      },
      { title: "100 lines", command: [...LOUPE, scratchFile("page.cr", programOf(100))] },
      { title: "the REPL's first answer", command: [...LOUPE, "repl"], input: "1 + 2\n" },
    ],
    rounds,
  );
}

export function scale({ rounds = 3 }) {
  const check = (title, text, flags = []) => ({
    title,
    command: [...LOUPE, "check", ...flags, scratchFile(`${title}.cr`, text)],
  });
  printBesideBareNode([
    check("1,000 lines", programOf(1000)),
    check("10,000 lines", programOf(10_000)),
    check("100,000 lines", programOf(100_000)),
    check("10,000 lines, never called", programOf(10_000, false)),
    check("10,000 lines, syntax only", programOf(10_000, false), ["--syntax-only"]),
    check("1,000 lines, dense with generics", denseProgramOf(1000)),
    check("10,000 lines, dense with generics", denseProgramOf(10_000)),
    check("50 sibling classes", hierarchyOf(50)),
    check("50 sibling classes, precise_unions", hierarchyOf(50), ["-Dprecise_unions"]),
  ], rounds);
}

const ENTRIES = [
  (index) => `count${index} = ${index} * 2`,
  (index) => `def scale${index}(value); value * ${index}; end; scale${index}(1.5)`,
  (index) => `[1, ${index}, 3].map { |number| number + count${index - 2} }.sum`,
  (index) => `"entry #{count${index - 3}}".upcase`,
];

/** The time from sending an entry to reading its answer, early and late in one session. */
export async function repl() {
  const session = spawn(LOUPE[0], [LOUPE[1], "repl"], { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: session.stdout })[Symbol.asyncIterator]();
  const waits = [];
  for (let index = 0; index < 1000; index++) {
    const start = performance.now();
    session.stdin.write(`${ENTRIES[index % ENTRIES.length](index)}\n`);
    for (let line = ""; !line.startsWith("=>"); ) {
      line = (await lines.next()).value ?? "error: the session ended";
      if (line.startsWith("error")) throw new Error(`entry ${index}: ${line}`);
    }
    waits.push(performance.now() - start);
  }
  session.stdin.end();
  await once(session, "exit");
  printTable(["REPL entries", "Median", "Slowest"], [[2, 100], [901, 1000]].map(([first, last]) => {
    const some = waits.slice(first - 1, last);
    return [`${first} to ${last}`, milliseconds(median(some)), milliseconds(Math.max(...some))];
  }));
}
