import type { FileTree } from "./file-set.js";

/** The prelude's files have paths below this one, which exists on no disk. */
export const PRELUDE_ROOT = "prelude";

export function preludeTree(listPaths: () => readonly string[], parse: FileTree["parse"]): FileTree {
  let known: readonly string[] | undefined;
  const paths = (): readonly string[] => (known ??= listPaths());
  const below = (directory: string): string[] =>
    paths().filter((path) => path.startsWith(`${directory}/`)).map((path) => path.slice(directory.length + 1));
  return {
    kindOf: (path) => (paths().includes(path) ? "file" : below(path).length > 0 ? "directory" : null),
    list: (directory) => [...new Set(below(directory).map((path) => path.split("/")[0]))],
    identify: (path) => path,
    parse,
    currentDirectory: () => PRELUDE_ROOT,
    libraryDirectory: () => `${PRELUDE_ROOT}/optional`,
  };
}
