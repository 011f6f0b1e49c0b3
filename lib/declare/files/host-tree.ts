import { fail } from "../../diagnostics/diagnostic.js";
import { type Host, HostError } from "../../host.js";
import { decodeSource } from "../../syntax/decode.js";
import { parse } from "../../syntax/parser.js";
import type { FileTree } from "./file-set.js";

/** The user's own files. A path that cannot be looked at counts as absent. */
export function hostTree(host: Host, flags: ReadonlySet<string>): FileTree {
  return {
    kindOf(path) {
      const kind = orElse(() => host.files.info(path, true)?.kind, () => undefined);
      return kind === "file" || kind === "directory" ? kind : null;
    },
    list: (directory) => orElse(() => host.files.list(directory), () => []),
    identify: (path) => orElse(() => host.files.realPath(path), () => path),
    parse(path, requiredAt) {
      const here = `${host.files.currentDirectory()}/`;
      const name = path.startsWith(here) ? path.slice(here.length) : path;
      const bytes = orElse(
        () => host.files.read(path),
        (reason) => fail("file-not-found", `can't read file '${name}': ${reason}`, requiredAt),
      );
      return parse({ name, path, text: decodeSource(bytes, name) }, { flags });
    },
    currentDirectory: () => host.files.currentDirectory(),
    libraryDirectory: () => `${host.files.currentDirectory()}/lib`,
  };
}

function orElse<Result>(work: () => Result, fallback: (reason: string) => Result): Result {
  try {
    return work();
  } catch (problem) {
    if (problem instanceof HostError) return fallback(problem.message);
    throw problem;
  }
}
