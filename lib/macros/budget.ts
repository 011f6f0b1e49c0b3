// Bounds that turn a runaway macro into an error. The manual lists them.
import { fail } from "../diagnostics/diagnostic.js";
import { type Span, writtenSpan } from "../syntax/source.js";

const MAX_DEPTH = 1_000;
const MAX_STEPS = 2_000_000;
/** Of an expansion or a string in characters, and of a list in elements. */
const MAX_SIZE = 2_000_000;
/** Deeper nesting means recursion, whose text may double at each level and has to be parsed each time. */
const SHALLOW = 8;
const MAX_DEEP_SIZE = 250_000;

export class Budget {
  /** The length of the output so far. */
  written = 0;
  private steps = 0;
  private depth = 0;

  constructor(private readonly cause: Span) {
    let enclosingSize = 0;
    for (let { source } = cause; source.expansion; source = source.expansion.call.source) {
      this.descend();
      enclosingSize += source.text.length;
    }
    if (this.depth > SHALLOW && enclosingSize > MAX_DEEP_SIZE) {
      this.refuse(`a recursive macro expansion is longer than ${MAX_DEEP_SIZE} characters in all`);
    }
  }

  nested<T>(action: () => T): T {
    this.descend();
    const result = action();
    this.depth--;
    return result;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) this.refuse(`macro expansion takes more than ${MAX_STEPS} steps`);
  }

  /** Call it before making a string or list of this size. */
  allow(size: number): void {
    if (size > MAX_SIZE) this.refuse(`macro value is larger than ${MAX_SIZE} characters or elements`);
    this.spend(size / 16);
  }

  write(length: number): void {
    this.written += length;
    if (this.written > MAX_SIZE) this.refuse(`macro expansion is longer than ${MAX_SIZE} characters`);
  }

  private descend(): void {
    if (++this.depth >= MAX_DEPTH) this.refuse(`macro expansion is nested more than ${MAX_DEPTH} levels deep`);
  }

  private refuse(message: string): never {
    return fail("limit-exceeded", message, writtenSpan(this.cause), {
      notes: ["Look for a macro that calls itself, or a loop, without an end."],
    });
  }
}
