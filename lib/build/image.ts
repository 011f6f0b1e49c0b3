import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createNodeHost } from "../cli/node-host.js";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { plainStyle } from "../diagnostics/render/style.js";
import { renderDiagnostic } from "../diagnostics/render/terminal.js";
import { buildPreludeImage } from "./prelude.js";

/** `codeStamp` changes with the parser. False when the prelude has errors, which are then printed. */
export function writePreludeImage(root: string, codeStamp: string): boolean {
  const host = createNodeHost(root);
  const report = (diagnostics: readonly Diagnostic[]): void =>
    diagnostics.forEach((diagnostic) => host.write("stderr", renderDiagnostic(diagnostic, plainStyle, true)));
  const path = join(root, "dist/prelude.image");
  try {
    writeFileSync(
      `${path}.new`,
      buildPreludeImage({
        directory: join(root, "lib/prelude"),
        cacheDirectory: join(root, "dist/cache"),
        lenient: !!host.environment.get("LOUPE_LENIENT"),
        codeStamp,
        host,
        report,
      }),
    );
    // A REPL that is open goes on reading the old file.
    renameSync(`${path}.new`, path);
    return true;
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
    report(problem.diagnostics);
    return false;
  }
}
