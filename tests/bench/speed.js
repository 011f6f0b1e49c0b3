import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compare, isInstalled, LOUPE, milliseconds, printTable, runOnce, scratchPath, times } from "./measure.js";

const FOLDER = fileURLToPath(new URL("programs/", import.meta.url));

function compiled(name) {
  runOnce(["crystal", "build", "--release", "-o", scratchPath(name), `${FOLDER}${name}.cr`]);
  return [scratchPath(name)];
}

const PEERS = [
  { title: "Ruby", tool: "ruby", commandFor: (name) => ["ruby", `${FOLDER}${name}.rb`] },
  { title: "Compiled Crystal", tool: "crystal", commandFor: compiled },
];

/** Each program beside its Ruby twin and its compiled self. A ratio above 1 means that Loupe is faster. */
export function speed({ rounds = 3, skip }) {
  const peers = PEERS.filter(({ tool }) => !skip.includes(tool) && isInstalled(tool));
  const names = readdirSync(FOLDER).filter((file) => file.endsWith(".cr")).map((file) => file.slice(0, -".cr".length));
  const ratios = peers.map(() => []);
  const rows = names.map((name) => {
    const commands = [[...LOUPE, `${FOLDER}${name}.cr`], ...peers.map(({ commandFor }) => commandFor(name))];
    const [own, ...others] = compare(commands.map((command) => ({ command })), rounds);
    return [name, milliseconds(own.time), ...others.flatMap(({ time, stdout }, index) => {
      if (stdout !== own.stdout) {
        throw new Error(`${name} prints ${own.stdout}but ${peers[index].title} prints ${stdout}`);
      }
      ratios[index].push(time / own.time);
      return [milliseconds(time), times(time / own.time)];
    })];
  });
  const means = ratios.map((all) => Math.exp(all.reduce((sum, ratio) => sum + Math.log(ratio), 0) / all.length));
  const summary = ["geometric mean", "", ...means.flatMap((mean) => ["", times(mean)])];
  printTable(
    ["Program", "Loupe", ...peers.flatMap(({ title }) => [title, "Loupe's speed"])],
    peers.length > 0 ? [...rows, summary] : rows,
  );
}
