import { CompileError } from "../diagnostics/diagnostic.js";
import type { Host } from "../host.js";
import { joinBytes } from "../pipeline/sources.js";
import { decodeSource } from "../syntax/decode.js";
import type { Conversation } from "./conversation.js";

const NEWLINE = 0x0a;

/** Hands out standard input a line at a time, so that an entry's `gets` takes the next line and no more. */
export function lineByLine(host: Host): Host {
  let rest: Uint8Array = new Uint8Array(0);
  const readInput = (): Uint8Array | null => {
    const parts = [rest];
    while (!parts[parts.length - 1].includes(NEWLINE)) {
      const chunk = host.readInput();
      if (!chunk) break;
      parts.push(chunk);
    }
    const bytes = parts.length === 1 ? rest : joinBytes(parts);
    const end = bytes.indexOf(NEWLINE) + 1 || bytes.length;
    rest = bytes.subarray(end);
    return end === 0 ? null : bytes.subarray(0, end);
  };
  return { ...host, readInput };
}

/** Answers each line of standard input, and gives the exit status. */
export function converseOnPipe(conversation: Conversation): number {
  const nextLine = (): Uint8Array | null => (conversation.isOver ? null : conversation.host.readInput());
  for (let line = nextLine(); line; line = nextLine()) {
    try {
      conversation.accept(decodeSource(line, "stdin").replace(/\n$/, ""));
    } catch (problem) {
      if (!(problem instanceof CompileError)) throw problem;
      conversation.report(problem.diagnostics);
    }
  }
  return conversation.end();
}
