import { fail } from "../../diagnostics/diagnostic.js";
import { SkipFile } from "../../macros/expander.js";
import type { Node, Require } from "../../syntax/ast.js";
import { writtenSpan } from "../../syntax/source.js";
import type { Declarations } from "../declarations.js";
import type { FileSet } from "../files/file-set.js";
import { isAlwaysLoaded, isMissingLibrary } from "../files/standard-library.js";
import type { Body } from "./body.js";

export function declareRequire(body: Body, node: Require): void {
  const { state } = body;
  if (body.owner !== state.types.main) fail("invalid-declaration", "can't require inside type declarations", node.span);
  const { files, paths } = locate(state, node);
  for (const path of paths) {
    state.attempt(() => {
      const root = files.claim(path, node.span);
      if (root) body.nest(body.owner, root.span, (inner) => declareFile(inner, root));
    });
  }
}

export function declareFile(body: Body, root: Node): void {
  try {
    body.declare(root);
  } catch (signal) {
    if (!(signal instanceof SkipFile)) throw signal;
    body.declare(signal.before);
  }
}

function locate(
  { userFiles, preludeFiles }: Declarations,
  node: Require,
): { files: FileSet; paths: readonly string[] } {
  const { source } = writtenSpan(node.span);
  const isRelative = node.path.startsWith(".");
  const places = isRelative
    ? [source.isPrelude ? preludeFiles : userFiles]
    : source.isPrelude
      ? [preludeFiles]
      : [userFiles, preludeFiles];
  for (const files of places) {
    const paths = files.resolve(node.path, source.path ?? null);
    // The parts of a library of the prelude do not stand alone, so a user's "json/any" brings all of "json".
    const isPart = files === preludeFiles && !source.isPrelude && node.path.includes("/");
    if (paths) return { files, paths: [...((isPart && files.resolve(node.path.split("/")[0], null)) || []), ...paths] };
  }
  if (isRelative) fail("file-not-found", `can't find file '${node.path}' relative to '${source.name}'`, node.span);
  if (isAlwaysLoaded(node.path)) return { files: preludeFiles, paths: [] };
  if (isMissingLibrary(node.path)) {
    fail("not-supported", `Loupe does not support "${node.path}", which is part of Crystal's library`, node.span);
  }
  return fail("file-not-found", `can't find file '${node.path}'`, node.span, {
    notes: [
      'Shards are looked for in the folder lib of the current directory. A file of your own needs a leading "./".',
    ],
  });
}
