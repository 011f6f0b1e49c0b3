// Times whole processes, as a user waits for them.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const LOUPE = [process.execPath, fileURLToPath(new URL("../../dist/loupe.cjs", import.meta.url))];
export const BARE_NODE = [process.execPath, "-e", "0"];
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

// Loading extra certificates would add tens of milliseconds to every start of Node, and flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const scratch = mkdtempSync(join(tmpdir(), "loupe-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const scratchPath = (name) => join(scratch, name);
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const isInstalled = (command) => spawnSync(command, ["--version"]).status === 0;
export const milliseconds = (time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 0.1 ? 3 : ratio < 10 ? 2 : 1)}x`;

export function scratchFile(name, text) {
  writeFileSync(scratchPath(name), text);
  return scratchPath(name);
}

export function runOnce([command, ...args], input = "") {
  const start = performance.now();
  // In the project's root, `crystal` would take lib/prelude for its own.
  const options = { cwd: scratch, env, input, encoding: "utf8", maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} ended with status ${status}\n${stderr}`);
  return { time: performance.now() - start, stdout, stderr };
}

/** The median time and the output of each job. They take turns, so a change in the machine's load touches all alike. */
export function compare(jobs, rounds) {
  const runs = Array.from({ length: rounds }, () => jobs.map(({ command, input }) => runOnce(command, input)));
  return jobs.map((_, index) => ({
    time: median(runs.map((round) => round[index].time)),
    stdout: runs[0][index].stdout,
  }));
}

/** The peak resident memory of a Node process, in MB. */
export function peakMemory({ command: [node, ...args], input }) {
  return Number(runOnce([node, "--import", REPORT_MEMORY, ...args], input).stderr.trim().split("\n").at(-1)) / 1024;
}

export function printTable(header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([line(header), line(header.map(() => "---")), ...rows.map(line), ""].join("\n"));
}
