import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Call, InlineMacro, MacroLiteral, Node, Path, TypeOf } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Definition } from "../types/definition.js";
import type { TypeTable } from "../types/table.js";
import type { NominalType, Type } from "../types/type.js";
import type {
  ClassVariable, Constant, ExpansionSite, InstanceVariable, MacroMember, Method, Scope, Side, Statement,
} from "./members.js";
import type { DeclarationRules } from "./rules.js";

/** What a batch of declarations changed, so that inference can drop the instances that relied on it. */
export interface Changes {
  /** Names of methods and macros that were added or replaced. */
  readonly methodNames: ReadonlySet<string>;
  /** Last segments of new constants and types, which may hide older ones. */
  readonly constantNames: ReadonlySet<string>;
  /** Types from earlier batches that gained a subclass, an includer, a module or a variable. */
  readonly reshaped: ReadonlySet<Definition>;
}

export interface Declared {
  /** The first batch begins with the prelude's own statements. */
  readonly statements: readonly Statement[];
  readonly changes: Changes;
  /**
   * Types that this batch gave an `@x = value`, with their heirs. Crystal types the value even when no object is made.
   */
  readonly definitions: readonly Definition[];
}

/** The output of a macro call, inline macro code or hook that stands outside any method. */
export interface TopLevelExpansion {
  readonly call: Span;
  readonly text: string;
  /** `@type` */
  readonly type: Type;
  /** For a call of a macro: which one, and the type in whose body the call stands. */
  readonly called?: { readonly member: MacroMember; readonly within: Definition };
}

/** A union of classes that a declaration wrote and that merged into their parent. */
export interface DeclaredMerge {
  readonly span: Span;
  readonly written: readonly Type[];
  readonly merged: Type;
}

export interface TypeOptions {
  /** False keeps `Circle | Square` as written, as `is_a?` and restrictions do. Generic arguments always merge. */
  readonly merges: boolean;
  /** Types `typeof(...)` with the local variables of the place where it stands. */
  readonly typeOf?: (node: TypeOf) => Type;
}

/** Everything that a program declares. Methods that can fail throw a CompileError. */
export interface Program {
  readonly types: TypeTable;
  readonly flags: ReadonlySet<string>;
  readonly warnings: Diagnostic[];
  readonly declaredMerges: readonly DeclaredMerge[];
  readonly expansions: readonly TopLevelExpansion[];
  readonly rules: DeclarationRules;
  /**
   * Set by inference: whether objects of exactly this class may exist, which limits how a later batch may change it.
   */
  hasLiveObjects: (definition: Definition) => boolean;
  /** Set by inference, for `typeof` in a declaration. */
  typeOf: (node: TypeOf, scope: Scope) => Type;

  /** Declares a file or a REPL entry with all that it requires, runs `finished` hooks, and checks the result. */
  declare(root: Node, locals: Iterable<string>): Declared;

  /** Null when undefined. A type parameter gives its argument; a plain alias gives its target. */
  findPath(path: Path, scope: Scope): Type | Constant | null;
  /** Like `findPath`, with the "undefined constant" or "not supported" error. */
  resolvePath(path: Path, scope: Scope): Type | Constant;
  /** The type that a type expression names, not made virtual. */
  resolveType(node: Node, scope: Scope, options: TypeOptions): Type;
  /** Refuses `Object`, `Int`, a bare generic and the like, with "can't use X as `role` yet". */
  checkStorable(type: Type, role: string, span: Span): void;

  /** The overloads that `owner` itself defines, strictest first. */
  methodsNamed(owner: Definition, side: Side, name: string): readonly Method[];
  /** Whether a call should try `first` before `second`, by the order of overloads. */
  isStricter(first: Method, second: Method): boolean;
  methodNames(owner: Definition, side: Side): readonly string[];
  macroNames(owner: Definition): readonly string[];
  constantsOf(owner: Definition): ReadonlyMap<string, Type | Constant>;

  /** Inherited ones first. */
  instanceVariables(type: NominalType): ReadonlyMap<string, InstanceVariable>;
  classVariable(owner: Definition, name: string): ClassVariable | null;

  /**
   * The macro that `call` names on `type` or its ancestors (or, with `orTopLevel`, at the top level). Null when there
   * is none or a nearer method hides it. Throws when macros of that name exist but neither they nor a method can take
   * the call.
   */
  findMacro(type: Type, call: Call, orTopLevel: boolean): MacroMember | null;
  /** `{{ }}` in the arguments is expanded at `caller`, which differs from `site` when the call has a receiver. */
  expandMacro(macro: MacroMember, call: Call, site: ExpansionSite, caller: ExpansionSite): Node;
  expandInline(node: InlineMacro | MacroLiteral, site: ExpansionSite): Node;
  /**
   * Lets the `method_missing` of `type` or an ancestor define the method that `call` names. False when there is no such
   * hook.
   */
  defineMissingMethod(type: Type, call: Call): boolean;
}
