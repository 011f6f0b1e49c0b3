// The one JavaScript source: it has to run in a fresh clone, before anything is installed or compiled.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

if (!existsSync(join(root, "node_modules/esbuild"))) {
  // npm's report goes to stderr, as stdout may belong to the script that `npm start` is about to run.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

const esbuild = await import("esbuild");
const outfile = join(root, "dist/build.js");
await esbuild
  .build({
    entryPoints: [join(root, "lib/build/build.ts")],
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  })
  .catch(() => process.exit(1));
const { build } = await import(pathToFileURL(outfile).href);
process.exitCode = await build(root);
