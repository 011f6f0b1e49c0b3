import { relative } from "node:path";
import { fail } from "../../diagnostics/diagnostic.js";
import type { FileSystem } from "../../host.js";
import type { Command } from "../command.js";
import type { OptionName } from "../options.js";
import { runScript } from "./run.js";

/** The spec library reads these from ARGV. */
const PASSED_ON: readonly OptionName[] = ["example", "tag", "fail-fast", "verbose"];

export const specCommand: Command = {
  name: "spec",
  usage: "[PATH[:LINE]...]",
  summary: "Run specs, by default spec/**/*_spec.cr",
  options: PASSED_ON,
  run(invocation) {
    const { files } = invocation.host;
    const args = [...PASSED_ON, "no-color" as const].flatMap((option) =>
      invocation
        .values(option)
        .flatMap((value) => (option === "example" || option === "tag" ? [`--${option}`, value] : [`--${option}`])),
    );
    const paths = (invocation.operands.length > 0 ? invocation.operands : ["spec"]).flatMap((operand) => {
      const [, path, line] = /^(.*?)(?::(\d+))?$/s.exec(operand) ?? [];
      const info =
        files.info(path, true) ?? fail("unreadable-file", `can't read '${path}': No such file or directory`, null);
      if (line) args.push("--location", `${files.realPath(path)}:${line}`);
      return info.kind === "directory" ? specFilesIn(files, path) : [path];
    });
    const directory = files.currentDirectory();
    const required = ["spec", ...paths.map((path) => `./${relative(directory, files.realPath(path))}`)];
    const text = required.map((path) => `require "${path.replace(/["\\#]/g, "\\$&")}"\n`).join("");
    return runScript(invocation, { name: "spec", text, path: `${directory}/spec.main` }, args);
  },
};

function specFilesIn(files: FileSystem, directory: string): string[] {
  return files
    .list(directory)
    .sort()
    .flatMap((name) => {
      const path = `${directory}/${name}`;
      if (files.info(path, false)?.kind === "directory") return specFilesIn(files, path);
      return name.endsWith("_spec.cr") ? [path] : [];
    });
}
