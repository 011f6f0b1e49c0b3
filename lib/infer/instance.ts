import type { Method } from "../declare/members.js";
import type { Span } from "../syntax/source.js";
import type { Type } from "../types/type.js";
import type { TypedNode, Variable } from "./typed-tree.js";

/** The outcome of typing an instance once. Typing it again makes a new Typing, so compiled code may be cached by it. */
export interface Typing {
  readonly self: Variable | null;
  /** One for each argument that the call passes. Defaults and splats are filled in by the start of `body`. */
  readonly params: readonly Variable[];
  /** Every variable that belongs to the instance and not to a block in it, `self` and `params` included. */
  readonly locals: readonly Variable[];
  /** For a proc, the variables of enclosing code that it, or a proc inside it, uses. */
  readonly captures: readonly Variable[];
  /** Null for a primitive. Its value flows into the instance's `type`. */
  readonly body: TypedNode | null;
}

/** A piece of code typed for one combination of receiver, argument and block types. */
export interface Instance {
  readonly kind: "method" | "proc" | "initializer" | "main";
  /** The method's, constant's or variable's name. */
  readonly name: string;
  readonly span: Span;
  readonly method: Method | null;
  readonly selfType: Type | null;
  readonly argTypes: readonly Type[];
  /** The names of the last arguments, which were passed by name. */
  readonly argNames: readonly string[];
  /** The body has Yields. */
  readonly yields: boolean;
  readonly primitive: string | null;
  readonly type: Type;
  /** The REPL may replace it while a live proc still leads here: see `Inference.generation`. */
  readonly typing: Typing;
}
