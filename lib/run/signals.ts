// What the evaluator throws. None extends Error, since capturing a JavaScript stack would be slow and of no use.
import type { Fields } from "./values.js";

/** A Crystal exception in flight. */
export class Raised {
  constructor(readonly exception: Fields) {}
}

/** Ends the run, past every `rescue` and `ensure`. */
export class Halt {
  constructor(
    readonly reason:
      | { readonly kind: "exit"; readonly status: number }
      | { readonly kind: "interrupted" }
      | { readonly kind: "stackOverflow" }
      | { readonly kind: "fault"; readonly message: string },
  ) {}
}
