import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Node } from "../syntax/ast.js";
import { decodeSource } from "../syntax/decode.js";
import { parse } from "../syntax/parser.js";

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
