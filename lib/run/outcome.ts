import type { Type } from "../types/type.js";
import type { Tagged, Value } from "./values.js";

export interface TypedValue {
  /** Held as a place of the static type that it came from. */
  readonly value: Value;
  readonly tag: Type;
}

/** How a run ended. Each `report` is the whole text to print, backtrace and final newline included. */
export type Outcome =
  | ({ readonly kind: "value" } & TypedValue)
  | { readonly kind: "exception"; readonly exception: Tagged; readonly report: string }
  /** No `rescue` or `ensure` sees these. A fault is a lack of memory, or code that was thought unreachable. */
  | { readonly kind: "stackOverflow" | "fault"; readonly report: string }
  | { readonly kind: "exit"; readonly status: number }
  | { readonly kind: "interrupted" };
