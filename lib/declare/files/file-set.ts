import type { Node } from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Journal } from "../../types/journal.js";

/** A tree of Crystal files: the user's disk, or the prelude. Paths are absolute, with `/` between their parts. */
export interface FileTree {
  kindOf(path: string): "file" | "directory" | null;
  list(directory: string): readonly string[];
  /** The same for every path that reaches one file. */
  identify(path: string): string;
  parse(path: string, requiredAt: Span): Node;
  /** Where relative paths start for code that is not in a file. */
  currentDirectory(): string;
  /** Where a name without a leading dot is looked for. */
  libraryDirectory(): string;
}

/** Finds the files that a `require` names, and hands each out once. */
export class FileSet {
  private readonly claimed = new Map<string, true>();

  constructor(private readonly tree: FileTree, private readonly journal: Journal) {}

  /** Null when nothing has that name. A glob may match no file. */
  resolve(name: string, from: string | null): readonly string[] | null {
    const { tree } = this;
    const isRelative = name.startsWith(".");
    const base = !isRelative ? tree.libraryDirectory() : from === null ? tree.currentDirectory() : `${from}/..`;
    const glob = /^(.*)\/(\*\*?)$/s.exec(name);
    const candidates = glob ? directoriesFor(glob[1], isRelative) : filesFor(name, isRelative);
    const found = candidates
      .map((candidate) => normalize(`${base}/${candidate}`))
      .find((path) => tree.kindOf(path) === (glob ? "directory" : "file"));
    if (found === undefined) return null;
    return glob ? this.filesIn(found, glob[2] === "**", []) : [found];
  }

  /** The parsed file, or null when it was required before. */
  claim(path: string, requiredAt: Span): Node | null {
    return this.markClaimed(path) ? this.tree.parse(path, requiredAt) : null;
  }

  /** False when the file was claimed already. */
  markClaimed(path: string): boolean {
    const identity = this.tree.identify(path);
    if (this.isClaimed(identity)) return false;
    this.journal.set(this.claimed, identity, true);
    return true;
  }

  isClaimed(identity: string): boolean {
    return this.claimed.has(identity);
  }

  /** A folder's own files come before those of its subfolders. `outer` stops a loop of links. */
  private filesIn(directory: string, isDeep: boolean, outer: readonly string[]): string[] {
    const identity = this.tree.identify(directory);
    if (outer.includes(identity)) return [];
    const paths = this.tree.list(directory).toSorted().map((name) => `${directory}/${name}`);
    const own = paths.filter((path) => path.endsWith(".cr") && this.tree.kindOf(path) === "file");
    const folders = isDeep ? paths.filter((path) => this.tree.kindOf(path) === "directory") : [];
    return [...own, ...folders.flatMap((folder) => this.filesIn(folder, true, [...outer, identity]))];
  }
}

/** A shard keeps its code in `src`, with or without a further folder of its own name. */
function directoriesFor(name: string, isRelative: boolean): string[] {
  const [shard, ...rest] = name.split("/");
  return isRelative ? [name] : [name, [shard, "src", ...rest].join("/"), [shard, "src", shard, ...rest].join("/")];
}

function filesFor(name: string, isRelative: boolean): string[] {
  const stem = name.replace(/\.cr$/, "");
  const last = stem.slice(stem.lastIndexOf("/") + 1);
  return directoriesFor(stem, isRelative).flatMap((path) => [`${path}.cr`, `${path}/${last}.cr`]);
}

function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "." && (part !== "" || parts.length === 0)) parts.push(part);
  }
  return parts.join("/");
}
