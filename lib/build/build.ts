import * as esbuild from "esbuild";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { filesUnder, fingerprintOf, unlessFresh } from "./freshness.js";

// The evaluator recompiles node factories from their own source, so no option here may inject helpers into functions.
const COMMON: esbuild.BuildOptions = { platform: "node", target: "node20", charset: "ascii", logLevel: "error" };

/** A step failed and has said why. */
class Reported extends Error {}

/** Brings dist/ up to date, and gives the exit status. */
export async function build(root: string): Promise<number> {
  try {
    await transpile(root);
    (await loadStep<typeof import("./grammar.js")>(root, "grammar")).compileGrammar(root);
    (await loadStep<typeof import("./lexer.js")>(root, "lexer")).compileLexer(root);
    await transpile(root);
    await unlessFresh(root, "command-line", [join(root, "repl.ts"), ...modulesOf(root)], () => bundleCommandLine(root));
    await compilePrelude(root);
    writeCodeCache(root);
    return 0;
  } catch (problem) {
    const isFromEsbuild = problem instanceof Error && "errors" in problem;
    if (!isFromEsbuild && !(problem instanceof Reported)) console.error(problem);
    return 1;
  }
}

function modulesOf(root: string, folder = ""): string[] {
  return filesUnder(join(root, "lib", folder), /(?<!\.d)\.ts$|(?<!bootstrap)\.js$/);
}

/** A step needs the stages before it, so it is loaded only once they are compiled. */
function loadStep<Step>(root: string, name: string): Promise<Step> {
  return import(pathToFileURL(join(root, `dist/lib/build/${name}.js`)).href) as Promise<Step>;
}

/** One module for each source file, for the API and the tests. */
function transpile(root: string): Promise<void> {
  const entryPoints = modulesOf(root);
  return unlessFresh(root, "modules", entryPoints, () =>
    esbuild.build({
      ...COMMON,
      entryPoints,
      outbase: join(root, "lib"),
      outdir: join(root, "dist/lib"),
      format: "esm",
    }),
  );
}

function compilePrelude(root: string): Promise<void> {
  const stages = ["syntax", "types", "declare", "macros", "build"].flatMap((folder) => modulesOf(root, folder));
  return unlessFresh(root, "prelude", [...stages, ...filesUnder(join(root, "lib/prelude"), /\.cr$/)], async () => {
    const { writePreludeImage } = await loadStep<typeof import("./image.js")>(root, "image");
    if (!writePreludeImage(root, fingerprintOf(modulesOf(root, "syntax")))) throw new Reported();
  });
}

/** The first start writes it. That is done here, as the package may later lie where its users cannot write. */
function writeCodeCache(root: string): void {
  if (existsSync(join(root, "dist/command-line.cache"))) return;
  const env = { ...process.env, NODE_OPTIONS: "" };
  spawnSync(process.execPath, [join(root, "dist/loupe.cjs"), "--version"], { env, stdio: "ignore" });
}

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

/** One script that evaluates to a function of `require`, as lib/cli/launcher.ts expects, and the two entry points. */
async function bundleCommandLine(root: string): Promise<void> {
  const bundle = (entry: string, output: string, options: esbuild.BuildOptions): Promise<unknown> =>
    esbuild.build({
      ...COMMON,
      entryPoints: [join(root, entry)],
      outfile: join(root, "dist", output),
      bundle: true,
      ...options,
    });
  await Promise.all([
    bundle("repl.ts", "loupe.cjs", { format: "cjs" }),
    bundle("lib/cli/worker.ts", "worker.cjs", { format: "cjs" }),
    bundle("lib/cli/bundle.ts", "command-line.js", {
      format: "iife",
      globalName: "commandLine",
      // Every start reads the whole script. Syntax stays as written, for the sake of the node factories.
      minifyWhitespace: true,
      minifyIdentifiers: true,
      banner: { js: "(function (require) {" },
      footer: { js: "return commandLine; })" },
      plugins: [givenRequire],
      define: { "import.meta.url": "null" },
    }),
  ]);
  // With only ASCII, the launcher can skip decoding. esbuild leaves the rest in regular expressions and comments.
  const script = join(root, "dist/command-line.js");
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(script, readFileSync(script, "utf8").replace(/[\x80-\uffff]/g, escape));
  // V8 checks only the length of the source that a cache was made from.
  rmSync(join(root, "dist/command-line.cache"), { force: true });
}
