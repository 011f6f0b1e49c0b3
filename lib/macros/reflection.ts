// How macros see declarations. The records are subsets of those in lib/declare, which passes its own as they are.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Annotation, Def, Node, Path, Visibility } from "../syntax/ast.js";
import type { Definition } from "../types/definition.js";
import type { TypeTable } from "../types/table.js";
import type { NominalType, Type } from "../types/type.js";

/** Where paths are looked up. */
export interface LookupScope {
  readonly owner: NominalType;
  readonly self: Type | null;
  readonly freeVars: ReadonlyMap<string, Type>;
}

export interface ReflectedMethod {
  readonly def: Def;
  readonly visibility: Visibility;
  readonly annotations: readonly Annotation[];
}

export interface ReflectedConstant {
  readonly kind: "constant";
  readonly owner: Definition;
  readonly value: Node;
  readonly enumValue: bigint | null;
}

export interface ReflectedVariable {
  /** With its `@` or `@@`. */
  readonly name: string;
  readonly type: Type;
  readonly initializer: { readonly value: Node } | null;
  readonly annotations?: readonly Annotation[];
}

export interface Reflection {
  readonly types: TypeTable;
  readonly flags: ReadonlySet<string>;

  /** Null when undefined. A type parameter gives its argument; a plain alias gives its target. */
  findPath(path: Path, scope: LookupScope): Type | ReflectedConstant | null;
  /** Like `findPath`, with the "undefined constant" error. */
  resolvePath(path: Path, scope: LookupScope): Type | ReflectedConstant;
  /** The type that a type expression names, with unions merged. Throws a CompileError. */
  resolveType(node: Node, scope: LookupScope): Type;

  /** Types and constants, in the order of declaration. */
  constantsOf(owner: Definition): ReadonlyMap<string, Type | ReflectedConstant>;
  /** The methods that `owner` itself defines: names in the order of declaration, overloads strictest first. */
  methodsOf(owner: Definition, side: "instance" | "class"): readonly ReflectedMethod[];
  /** Inherited ones first. Null while declarations are still being read, when they are not known yet. */
  instanceVariablesOf(type: NominalType): readonly ReflectedVariable[] | null;
  /** Own ones first, then inherited ones. */
  classVariablesOf(owner: Definition): readonly ReflectedVariable[];
  annotationsOf(owner: Definition): readonly Annotation[];
  isPrivate(owner: Definition): boolean;

  /** Standard output, for `puts`, `p` and `debug`. */
  print(text: string): void;
  warn(warning: Diagnostic): void;
  environmentVariable(name: string): string | null;
  /** A relative path starts at the current directory. Throws a HostError. */
  readFile(path: string): string;
  fileExists(path: string): boolean;
}
