import type { Span } from "../syntax/source.js";

/** A defect in Loupe itself, with the place in the user's program that brought it out. */
export class InternalFault extends Error {
  constructor(
    cause: unknown,
    readonly span: Span | null,
  ) {
    super(cause instanceof Error ? `${cause.name}: ${cause.message}` : String(cause), { cause });
  }
}

export function isStackOverflow(problem: unknown): boolean {
  // An overflow while a regular expression is being compiled comes as a SyntaxError.
  return problem instanceof Error && /Maximum call stack size exceeded|: Stack overflow$/.test(problem.message);
}
