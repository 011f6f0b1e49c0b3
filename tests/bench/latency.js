// How long Loupe keeps people waiting: start-up beside bare Node, peak memory, and REPL entries early and late in a session.
import { spawnSync } from "node:child_process";
import { plainStyle } from "../../dist/lib/diagnostics/render/style.js";
import { createMemoryHost } from "../../dist/lib/hosts/memory-host.js";
import { Conversation } from "../../dist/lib/repl/conversation.js";
import { entryPoint, prelude, root } from "../support/loupe.js";

const ROUNDS = 21;
const ENTRIES = 1000;
const STARTS = [
  { name: "bare Node", args: ["-e", "0"] },
  { name: "one line", args: [entryPoint, "eval", 'puts [3, 1, 2].sort.map { |n| n * 2 }.join(", ")'] },
  { name: "the REPL's first answer, piped", args: [entryPoint], input: "1 + 2\n" },
  { name: "samples/calculator.cr", args: [entryPoint, `${root}/samples/calculator.cr`] },
];
const REPORT_MEMORY = `process.on("exit", () => console.error(process.resourceUsage().maxRSS)); require(process.argv[1])`;

// Loading extra certificates would add tens of milliseconds to every start, and flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const quantile = (numbers, share) => numbers.toSorted((a, b) => a - b)[Math.floor((numbers.length - 1) * share)];

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function launch(args, input = "") {
  const { status, stderr } = spawnSync(process.execPath, args, { env, input, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

function measureStarts() {
  const rounds = Array.from({ length: ROUNDS }, () => STARTS.map(({ args, input }) => timed(() => launch(args, input))));
  const medians = STARTS.map((_, index) => quantile(rounds.map((round) => round[index]), 0.5));
  for (const [index, { name, args, input }] of STARTS.entries()) {
    const memory = index === 0 ? "" : `, ${(launch(["-e", REPORT_MEMORY, ...args], input) / 1024).toFixed(0)} MB`;
    console.log(`${name}: ${medians[index].toFixed(0)} ms, ${(medians[index] / medians[0]).toFixed(2)}x${memory}`);
  }
}

/** Five kinds of entry in turn, each round with new names. */
function entry(index) {
  const round = Math.floor(index / 5);
  return [
    `class Item${round}; getter size = ${round}; end`,
    `def weigh${round}(item); item.size * 2; end`,
    `total${round} = weigh${round}(Item${round}.new)`,
    `[1, 2, total${round}].map { |n| n + 1 }.sum`,
    `"item #{total${round}}".upcase`,
  ][index % 5];
}

function measureEntries() {
  const host = createMemoryHost();
  const conversation = new Conversation({ host, prelude }, { root, flags: [], style: plainStyle, showsWarnings: true, showsFullTrace: false });
  const times = Array.from({ length: ENTRIES }, (_, index) => timed(() => conversation.accept(entry(index))));
  if (host.output.stdout.includes("error")) throw new Error(host.output.stdout);
  for (const from of [0, ENTRIES - 100]) {
    const [median, slow] = [0.5, 0.95].map((share) => quantile(times.slice(from, from + 100), share).toFixed(1));
    console.log(`REPL entries ${from + 1} to ${from + 100}: median ${median} ms, 95th percentile ${slow} ms`);
  }
}

measureStarts();
measureEntries();
