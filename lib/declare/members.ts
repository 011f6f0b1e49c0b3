// What declaring a program yields, as later stages read it.
import type { LocalNames } from "../macros/context.js";
import type { Annotation, Def, Macro, Node, Visibility } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Definition } from "../types/definition.js";
import type { NominalType, Type } from "../types/type.js";

/** Where names in a type or a constant are looked up. */
export interface Scope {
  /** The type in which the code is written, with its type arguments when they are known. */
  readonly owner: NominalType;
  /** What `self` means in a type: never a metaclass, and null at the top level. */
  readonly self: Type | null;
  readonly freeVars: ReadonlyMap<string, Type>;
}

export type Side = "instance" | "class";

export interface Method {
  readonly id: number;
  readonly def: Def;
  readonly owner: Definition;
  readonly side: Side;
  /** A private method of the top level is visible only in the file of `def.span`. */
  readonly visibility: Visibility;
  readonly annotations: readonly Annotation[];
  /** The name in `@[Primitive("name")]`, which only the prelude may use. */
  readonly primitive: string | null;
  /** The definition that this one replaced, for `previous_def`. */
  readonly previous: Method | null;
  /** `initialize` is protected even when it is written as public; its `new` goes by what was written. */
  readonly writtenVisibility?: Visibility;
}

/** A method with the ancestor, type arguments included, through which a type has it. */
export interface OwnedMethod {
  readonly method: Method;
  readonly owner: NominalType;
}

export interface MacroMember {
  readonly macro: Macro;
  readonly owner: Definition;
  readonly visibility: Visibility;
  readonly annotations: readonly Annotation[];
}

export interface Constant {
  readonly kind: "constant";
  readonly name: string;
  readonly owner: Definition;
  readonly span: Span;
  readonly value: Node;
  /** The `Int64` of `LIMIT : Int64 = 1`. */
  readonly declaredType?: Node | null;
  /** Set for the members of an enum, whose type is `owner`. */
  readonly enumValue: bigint | null;
}

export interface Initializer {
  readonly value: Node;
  readonly scope: Scope;
}

export interface InstanceVariable {
  /** With its `@`. */
  readonly name: string;
  /** Merged and virtual, with the owner's type arguments filled in. */
  readonly type: Type;
  /** The topmost class that has it. */
  readonly owner: NominalType;
  /** The declaration, or the first assignment from which the type was guessed. */
  readonly span: Span;
  /** The `1` of `@x = 1` in a type's body. */
  readonly initializer: Initializer | null;
  readonly annotations: readonly Annotation[];
  /** Why a guessed type has Nil though nothing assigns nil. */
  readonly nilReason: { readonly span: Span; readonly message: string } | null;
}

/** Each subclass and includer has a variable of its own: one object for each (type, name). */
export interface ClassVariable {
  readonly name: string;
  readonly owner: Definition;
  readonly type: Type;
  readonly span: Span;
  readonly initializer: Initializer | null;
}

/** What is left to run when the declarations of a file are taken out. */
export type Statement =
  | { readonly kind: "code"; readonly node: Node }
  /**
   * A type's body or a hook's expansion, or else a required file, which has the top level as owner and local variables
   * of its own.
   */
  | {
      readonly kind: "body";
      readonly owner: Definition;
      readonly statements: readonly Statement[];
      readonly span: Span;
    }
  | { readonly kind: "constant"; readonly constant: Constant }
  | { readonly kind: "classVariable"; readonly owner: Definition; readonly name: string; readonly span: Span };

/** Where a macro is expanded. */
export interface ExpansionSite {
  readonly scope: Scope;
  /** `@type`: a metaclass inside a class method. */
  readonly type: Type;
  /** `@def` */
  readonly method: Method | null;
  readonly locals: LocalNames;
}
