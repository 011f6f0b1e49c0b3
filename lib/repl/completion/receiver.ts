// Finds the type before the cursor by typing the half-written entry, closed off, with a harmless call in the gap.
import { CompileError } from "../../diagnostics/diagnostic.js";
import type { Instance } from "../../infer/instance.js";
import { forEachNode, reachableInstances } from "../../infer/walk.js";
import type { Session } from "../../pipeline/session.js";
import { classify } from "../../syntax/highlight.js";
import { IncompleteInput } from "../../syntax/parser.js";
import type { Source } from "../../syntax/source.js";
import type { Type } from "../../types/type.js";

const PROBE = ".itself";
const CLOSERS = [")", "]", "}", "\nend", '"', " : nil"];
const MOST_CLOSERS = 12;
const MOST_TRIES = 24;

/**
 * Lets `use` look at the type of the expression that ends `code`. Where the whole does not type, as in the body of a
 * method that nobody calls yet, ever shorter tails of it are tried. Null when none types.
 */
export function withReceiver<Result>(session: Session, code: string, use: (type: Type) => Result): Result | null {
  const starts = classify(code)
    .map(({ start }) => start)
    .filter((start) => !/(?:[^.]\.|::)\s*$/.test(code.slice(0, start)));
  for (const start of new Set([0, ...starts.slice(-MOST_TRIES)])) {
    const probed = code.slice(start) + PROBE;
    const source = closedOff(session, probed, MOST_CLOSERS);
    if (!source) continue;
    try {
      const found = session.speculate(source, ({ main }) => {
        const type = probedType(main, source, probed.length);
        return type && { result: use(type) };
      });
      if (found) return found.result;
    } catch (problem) {
      if (!(problem instanceof CompileError)) throw problem;
    }
  }
  return null;
}

/** Adds, one at a time, whichever closer the parser does not refuse. */
function closedOff(session: Session, text: string, closersLeft: number): Source | null {
  const state = stateOf(session, text);
  if (state === "whole") return session.sourceOf(text);
  const closer = state === "open" && closersLeft > 0 && CLOSERS.find((one) => stateOf(session, text + one) !== "wrong");
  return closer ? closedOff(session, text + closer, closersLeft - 1) : null;
}

function stateOf(session: Session, text: string): "whole" | "open" | "wrong" {
  try {
    session.parse(session.sourceOf(text));
    return "whole";
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
    return problem instanceof IncompleteInput ? "open" : "wrong";
  }
}

function probedType(main: Instance, source: Source, end: number): Type | null {
  let found: Type | null = null;
  for (const {
    typing: { body },
  } of reachableInstances(main, ({ span }) => span.source === source)) {
    if (!body) continue;
    forEachNode(body, (node) => {
      if (node.kind === "Call" && node.name === "itself" && node.span.source === source && node.span.end === end) {
        found = node.receiver?.type ?? null;
      }
    });
  }
  return found;
}
