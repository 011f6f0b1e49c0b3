import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Node } from "../syntax/ast.js";
import { decodeSource } from "../syntax/decode.js";
import { parse, type ParseOptions } from "../syntax/parser.js";
import type { Source } from "../syntax/source.js";

interface CachedTree {
  readonly stamp: string;
  readonly tree: Node;
}

/** Parses the prelude's file `path` unless the cache has its tree for this very text and this very parser. */
export function parseWithCache(path: string, bytes: Uint8Array, cacheDirectory: string, codeStamp: string): Node {
  const stamp = createHash("sha1").update(codeStamp).update(bytes).digest("hex");
  const cacheFile = join(cacheDirectory, encodeURIComponent(path));
  const cached = existsSync(cacheFile) ? (deserialize(readFileSync(cacheFile)) as CachedTree) : null;
  if (cached?.stamp === stamp) return cached.tree;
  const tree = parse({ name: path, path, text: decodeSource(bytes, path), isPrelude: true });
  mkdirSync(cacheDirectory, { recursive: true });
  writeFileSync(cacheFile, serialize({ stamp, tree } satisfies CachedTree));
  return tree;
}

/** Spares a rebuild the parsing of macro output that it has seen before, which is most of its work. */
export class ExpansionCache {
  private readonly file: string;
  private readonly known: ReadonlyMap<string, Uint8Array>;
  private readonly used = new Map<string, Uint8Array>();

  constructor(private readonly directory: string, codeStamp: string) {
    this.file = join(directory, "expansions");
    const cached = existsSync(this.file) ? (deserialize(readFileSync(this.file)) as Map<string, Uint8Array>) : null;
    this.known = cached?.has(codeStamp) ? cached : new Map();
    this.used.set(codeStamp, new Uint8Array());
  }

  readonly parse = (source: Source, options: ParseOptions = {}): Node => {
    const key = JSON.stringify([source.text, options.context, [...(options.locals ?? [])]]);
    let bytes = this.used.get(key) ?? this.known.get(key);
    if (!bytes) {
      // The tree's spans hold `own`, which is stored without the link to the call.
      const own: { -readonly [Field in keyof Source]: Source[Field] } = { ...source };
      const tree = parse(own, options);
      delete own.expansion;
      bytes = serialize([own, tree]);
    }
    this.used.set(key, bytes);
    const [copy, tree] = deserialize(bytes) as [Source, Node];
    Object.assign(copy, source);
    return tree;
  };

  save(): void {
    mkdirSync(this.directory, { recursive: true });
    writeFileSync(this.file, serialize(this.used));
  }
}
