import * as esbuild from "esbuild";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// The evaluator recompiles node factories from their own source, so no option here may inject helpers into functions.
export const COMMON: esbuild.BuildOptions = { platform: "node", target: "node20", charset: "ascii", logLevel: "error" };

/** The modules of lib/cli/bundles, each with a command line that has the launcher load it. */
const BUNDLES = [
  { name: "command-line", args: ["--version"] },
  { name: "scripts", args: ["run", "--help"] },
];

/** The bundle is handed a `require`, and making another would load Node's ES module loader at every start. */
const givenRequire: esbuild.Plugin = {
  name: "given-require",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:module$/ }, ({ path }) => ({ path, namespace: "given" }));
    plugin.onLoad({ filter: /./, namespace: "given" }, () => ({
      contents: "export const createRequire = () => require;",
    }));
  },
};

export async function bundleCommandLine(root: string): Promise<void> {
  await Promise.all([
    bundle(root, "repl.ts", "loupe.cjs", { format: "cjs" }),
    bundle(root, "lib/cli/worker.ts", "worker.cjs", { format: "cjs" }),
    ...BUNDLES.map(({ name }) => bundleForLauncher(root, name)),
  ]);
}

/** A first start writes its cache. That is done here, as the package may later lie where its users cannot write. */
export function writeCodeCaches(root: string): void {
  const env = { ...process.env, NODE_OPTIONS: "" };
  for (const { name, args } of BUNDLES) {
    if (existsSync(join(root, `dist/${name}.cache`))) continue;
    spawnSync(process.execPath, [join(root, "dist/loupe.cjs"), ...args], { env, stdio: "ignore" });
  }
}

/** One script that evaluates to a function of `require`, as lib/cli/launcher.ts expects. */
async function bundleForLauncher(root: string, name: string): Promise<void> {
  await bundle(root, `lib/cli/bundles/${name}.ts`, `${name}.js`, {
    format: "iife",
    globalName: "exported",
    // Every start reads the whole script.
    minify: true,
    banner: { js: "(function (require) {" },
    footer: { js: "return exported.bundle; })" },
    plugins: [givenRequire],
    define: { "import.meta.url": "null" },
  });
  // With only ASCII, the launcher can skip decoding. esbuild leaves the rest in regular expressions and comments.
  const script = join(root, `dist/${name}.js`);
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(script, readFileSync(script, "utf8").replace(/[\x80-\uffff]/g, escape));
  // V8 checks only the length of the source that a cache was made from.
  rmSync(join(root, `dist/${name}.cache`), { force: true });
}

function bundle(root: string, entry: string, output: string, options: esbuild.BuildOptions): Promise<unknown> {
  const outfile = join(root, "dist", output);
  return esbuild.build({ ...COMMON, entryPoints: [join(root, entry)], outfile, bundle: true, ...options });
}
