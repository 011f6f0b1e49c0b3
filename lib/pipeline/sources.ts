import { fail } from "../diagnostics/diagnostic.js";
import { type FileSystem, type Host, HostError } from "../host.js";
import { decodeSource, MAX_SOURCE_BYTES } from "../syntax/decode.js";
import type { Source, Span } from "../syntax/source.js";

const CHUNK_BYTES = 1 << 16;

export function readSource({ files }: Host, name: string): Source {
  try {
    const text = decodeSource(readFile(files, name), name);
    // A pipe, such as the shell's `<(...)`, has no real path.
    return files.info(name, true)?.kind === "file" ? { name, text, path: files.realPath(name) } : { name, text };
  } catch (problem) {
    if (!(problem instanceof HostError)) throw problem;
    return fail("unreadable-file", `can't read '${name}': ${problem.message}`, null);
  }
}

export function readStandardInput(host: Host): Source {
  return {
    name: "stdin",
    text: decodeSource(
      gather(() => host.readInput()),
      "stdin",
    ),
  };
}

/** Text from an argument or a caller is cleaned up just as a file's is. */
export function sourceOfText(name: string, text: string): Source {
  return { name, text: decodeSource(new TextEncoder().encode(text), name) };
}

export function startOf(source: Source): Span {
  return { source, start: 0, end: 0 };
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

function readFile(files: FileSystem, name: string): Uint8Array {
  const handle = files.open(name, "r", 0);
  try {
    return gather((position) => files.readAt(handle, position, CHUNK_BYTES));
  } finally {
    files.close(handle);
  }
}

/** Stops just past the limit, for decoding to refuse, as a device or a pipe may never end. */
function gather(read: (position: number) => Uint8Array | null): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= MAX_SOURCE_BYTES;) {
    const chunk = read(size);
    if (!chunk?.length) break;
    chunks.push(chunk);
    size += chunk.length;
  }
  return joinBytes(chunks);
}
