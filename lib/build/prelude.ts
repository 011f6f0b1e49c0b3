// Declares and checks the prelude once, at build time, so that no program pays for that.
import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { declareBatch } from "../declare/declare-batch.js";
import type { Declarations } from "../declare/declarations.js";
import { PRELUDE_ROOT, preludeTree } from "../declare/files/prelude-tree.js";
import { expansionKey } from "../declare/image/format.js";
import { ProgramState } from "../declare/program-state.js";
import { nameBuiltins } from "../declare/top-level/builtin-names.js";
import { CompileError, type Diagnostic, warning } from "../diagnostics/diagnostic.js";
import type { Host } from "../host.js";
import type { Node, Require } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { TypeTable } from "../types/table.js";
import { filesUnder } from "./freshness.js";
import { ExpansionCache, parseWithCache } from "./prelude-parsing.js";
import { writeImage } from "./prelude-writer.js";

export interface PreludeOptions {
  readonly directory: string;
  readonly cacheDirectory: string;
  /** Changes whenever the parser does. */
  readonly codeStamp: string;
  readonly host: Host;
  /** Reports what fails and leaves it out, instead of throwing a CompileError. */
  readonly lenient: boolean;
  readonly report: (diagnostics: readonly Diagnostic[]) => void;
}

const START: Span = { source: { name: PRELUDE_ROOT, text: "", isPrelude: true }, start: 0, end: 0 };

export function buildPreludeImage(options: PreludeOptions): Uint8Array {
  const attempt = options.lenient
    ? (work: () => void): void => reporting(work, options.report)
    : (work: () => void): void => work();
  const trees = parseAll(options, attempt);
  const files = preludeTree(() => [...trees.keys()], (path) => trees.get(path) as Node);
  const cache = new ExpansionCache(options.cacheDirectory, options.codeStamp);
  const expansions = new Map<string, Node>();
  const parseExpansion: typeof cache.parse = (source, parseOptions) => {
    const tree = cache.parse(source, parseOptions);
    expansions.set(expansionKey(source) ?? "", tree);
    return tree;
  };
  const state = new ProgramState(new TypeTable(), options.host, new Set(), {
    files, parseExpansion, isChecked: false, macroNames: [], methodCount: 0, fill() {},
  });
  state.attempt = attempt;
  const annotations = nameBuiltins(state);
  const statements = declareBatch(state, requireOf("./prelude"), []);
  options.report(redefinitions(state));
  const unread = new Map([...trees].map(([path, tree]) => [path, state.preludeFiles.isClaimed(path) ? null : tree]));
  const defined = [...annotations, ...state.batch.created];
  // Only the optional libraries' macros are ever expanded again.
  expansions.clear();
  for (const path of trees.keys()) checkOptional(state, path);
  cache.save();
  return writeImage(state, { defined, statements, files: unread, expansions });
}

function parseAll(
  { directory, cacheDirectory, codeStamp }: PreludeOptions,
  attempt: Declarations["attempt"],
): Map<string, Node> {
  const trees = new Map<string, Node>();
  for (const file of filesUnder(directory, /\.cr$/)) {
    const path = `${PRELUDE_ROOT}/${relative(directory, file).replaceAll(sep, "/")}`;
    trees.set(path, { kind: "Nop", span: START });
    attempt(() => trees.set(path, parseWithCache(path, readFileSync(file), cacheDirectory, codeStamp)));
  }
  return trees;
}

/** A library that needs a `require` is declared by the program that asks for it, so here it is only tried out. */
function checkOptional(state: Declarations, path: string): void {
  const name = /^[^/]+\/optional\/([^/]+)\.cr$/.exec(path)?.[1];
  if (name === undefined) return;
  state.types.journal.begin();
  declareBatch(state, requireOf(name), []);
  state.types.journal.rollBack();
}

/** In the prelude, a method that hides another of the same signature is a slip. */
function redefinitions({ batch }: Declarations): Diagnostic[] {
  return batch.methods.flatMap(({ def, previous }) =>
    previous && batch.replaced.has(previous.id) && previous.def.span !== previous.def.nameSpan
      ? [
          warning("redefinition", `this replaces another '${def.name}' of the prelude`, def.nameSpan, {
            labels: [{ span: previous.def.nameSpan, message: "replaced" }],
          }),
        ]
      : [],
  );
}

function requireOf(path: string): Require {
  return { kind: "Require", span: START, path };
}

function reporting(work: () => void, report: PreludeOptions["report"]): void {
  try {
    work();
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
    report(problem.diagnostics);
  }
}
