import * as esbuild from "esbuild";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { filesUnder, unlessFresh } from "./freshness.js";

// The evaluator recompiles node factories from their own source, so no option here may inject helpers into functions.
const COMMON: esbuild.BuildOptions = { platform: "node", target: "node20", charset: "ascii", logLevel: "error" };

/** Brings dist/ up to date, and gives the exit status. */
export async function build(root: string): Promise<number> {
  const under = (folder: string, pattern: RegExp): string[] => filesUnder(join(root, folder), pattern);
  const sources = (): string[] => under("lib", /(?<!\.d)\.ts$/);
  const transpile = (): Promise<void> => unlessFresh(root, "modules", sources(), () =>
    esbuild.build({ ...COMMON, entryPoints: sources(), outbase: join(root, "lib"), outdir: join(root, "dist/lib"), format: "esm" }));
  try {
    await transpile();
    const grammarInputs = [join(root, "grammar.ne"), ...under("lib/syntax", /(?<!generated)\.(ne|ts)$/), ...under("lib/build", /^grammar/)];
    await unlessFresh(root, "grammar", grammarInputs, () => generate(root, "grammar", "compileGrammar"));
    await transpile();
    const preludeInputs = ["prelude", "syntax", "types", "declare", "macros", "build"]
      .flatMap((folder) => under(`lib/${folder}`, /(?<!generated)\.(cr|ts|ne)$/));
    await unlessFresh(root, "prelude", [...grammarInputs, ...preludeInputs], () => generate(root, "prelude", "compilePrelude"));
    await transpile();
    await unlessFresh(root, "command", [join(root, "repl.ts"), ...sources()], () => bundleCommand(root));
    return 0;
  } catch (problem) {
    // esbuild has printed its own errors.
    if (!(problem instanceof Error && "errors" in problem)) console.error(problem);
    return 1;
  }
}

/** A generator needs the stages before it, so it is loaded only once they are compiled. */
async function generate(root: string, file: string, name: string): Promise<void> {
  const path = join(root, "dist/lib/build", `${file}.js`);
  if (!existsSync(path)) return;
  const generators = await import(pathToFileURL(path).href) as Record<string, (root: string) => unknown>;
  await generators[name](root);
}

async function bundleCommand(root: string): Promise<void> {
  if (!existsSync(join(root, "repl.ts"))) return;
  await esbuild.build({ ...COMMON, entryPoints: [join(root, "repl.ts")], outfile: join(root, "dist/loupe.cjs"), bundle: true, format: "cjs" });
}
