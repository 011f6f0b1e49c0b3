import type { Annotation, Call, Node } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Definition } from "../types/definition.js";
import type { Type } from "../types/type.js";
import type { AliasDeclaration } from "./contents.js";
import { withHeirs } from "./family.js";
import type { MacroMember, Method } from "./members.js";
import type { Changes } from "./program.js";

/** `@x : T` or `@@x : T`, whose type is resolved once every type is declared. */
export interface PendingDeclaration {
  readonly owner: Definition;
  readonly name: string;
  readonly span: Span;
  readonly type: Node;
  readonly annotations: readonly Annotation[];
  readonly isUninitialized: boolean;
}

/** Code that may assign variables: a method's body, or a statement of a type's body. */
export interface PendingCode {
  readonly owner: Definition;
  readonly node: Node;
  readonly method: Method | null;
}

/** What one file or REPL entry adds, and the work that has to wait for its end. */
export class Batch implements Changes {
  readonly methodNames = new Set<string>();
  readonly constantNames = new Set<string>();
  readonly reshaped = new Set<Definition>();
  readonly created = new Set<Definition>();
  /** Types with a body in this batch that is not checked yet, as those of the prelude's optional libraries are. */
  readonly unchecked = new Set<Definition>();
  /** Types whose instance variables, and those of their heirs, must be worked out again. */
  readonly relaid = new Set<Definition>();
  /** Types that gained a module or an abstract def, which they and their heirs must now implement. */
  readonly obliged = new Set<Definition>();
  readonly methods: Method[] = [];
  /** Ids of methods that were redefined without `previous_def`, and so can never run. */
  readonly replaced = new Set<number>();
  readonly aliases: AliasDeclaration[] = [];
  readonly declarations: PendingDeclaration[] = [];
  readonly code: PendingCode[] = [];
  readonly finishedHooks: MacroMember[] = [];
  /** Statements that named no macro when they were read. */
  readonly plainCalls: { readonly call: Call; readonly owner: Definition }[] = [];
  readonly macroNames = new Set<string>();
  readonly initialized = new Set<Definition>();
  readonly classInitializers: { readonly owner: Definition; readonly name: string }[] = [];
  /** Each new overload is compared with all before it, so what their restrictions name is kept. */
  readonly restrictions = new Map<Node, Type>();
  isInMethodAdded = false;

  /** Those of `definitions` that need checking, with their heirs. */
  toCheck(...definitions: readonly ReadonlySet<Definition>[]): Set<Definition> {
    return withHeirs([...this.unchecked].filter((definition) => definitions.some((set) => set.has(definition))));
  }

  noteReshaped(definition: Definition): void {
    if (!this.created.has(definition)) this.reshaped.add(definition);
  }
}
