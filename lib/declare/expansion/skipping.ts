import { fail } from "../../diagnostics/diagnostic.js";
import { SkipFile } from "../../macros/expander.js";
import type { Span } from "../../syntax/source.js";

/** For expansions that happen after their file has been read, when nothing is left to skip. */
export function refusingSkip<Result>(span: Span, expand: () => Result): Result {
  try {
    return expand();
  } catch (signal) {
    if (!(signal instanceof SkipFile)) throw signal;
    return fail("invalid-declaration", "`skip_file` can only be used while its file is being read", span);
  }
}
