import { fail } from "../diagnostics/diagnostic.js";
import { type Host, HostError } from "../host.js";
import { decodeSource } from "../syntax/decode.js";
import type { Source, Span } from "../syntax/source.js";

const MEGABYTE = 1 << 20;
const LARGEST_SOURCE = 16 * MEGABYTE;

export function readSource({ files }: Host, name: string): Source {
  try {
    const info = files.info(name, true);
    checkSize(name, info?.size ?? 0);
    const text = decodeSource(files.read(name), name);
    // A pipe, such as the shell's `<(...)`, has no real path.
    return info?.kind === "file" ? { name, text, path: files.realPath(name) } : { name, text };
  } catch (problem) {
    if (!(problem instanceof HostError)) throw problem;
    return fail("unreadable-file", `can't read '${name}': ${problem.message}`, null);
  }
}

export function readStandardInput(host: Host): Source {
  const name = "stdin";
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = host.readInput(); chunk; chunk = host.readInput()) {
    chunks.push(chunk);
    checkSize(name, size += chunk.length);
  }
  return { name, text: decodeSource(joinBytes(chunks), name) };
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

function checkSize(name: string, size: number): void {
  if (size > LARGEST_SOURCE) fail("limit-exceeded", `'${name}' is larger than ${LARGEST_SOURCE / MEGABYTE} MB`, null);
}
