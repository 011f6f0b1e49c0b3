import * as esbuild from "esbuild";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleCommandLine, COMMON, writeCodeCaches } from "./bundles.js";
import { filesUnder, fingerprintOf, unlessFresh } from "./freshness.js";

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
    writeCodeCaches(root);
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
