import type { Node } from "./ast.js";
import { buildTree } from "./earley/derivation.js";
import { checkDepth } from "./limits.js";
import type { Source } from "./source.js";
import { TokenLayer } from "./tokens/layer.js";

export { IncompleteInput } from "./errors.js";

export interface ParseOptions {
  /** The variables already in scope, for the REPL and for macro expansions. */
  readonly locals?: Iterable<string>;
  readonly flags?: ReadonlySet<string>;
  /** Where the text stands: "def" is inside a method, and "enum" gives an enum's members as Expressions. */
  readonly context?: "file" | "def" | "enum";
}

/** Throws a CompileError, which is an IncompleteInput when the text ends too soon. */
export function parse(source: Source, options: ParseOptions = {}): Node {
  const derivations = new TokenLayer(source, options).parse();
  if (derivations.length !== 1) throw new Error(`the grammar gave ${derivations.length} parses of ${source.name}`);
  const tree = buildTree(source, derivations[0]) as Node;
  checkDepth(tree);
  return tree;
}
