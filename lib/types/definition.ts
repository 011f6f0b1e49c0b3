import type { TypeParam } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { NominalType } from "./type.js";

export type DefinitionKind = "class" | "struct" | "module" | "enum" | "annotation" | "interface";

export type TypeParameter = Pick<TypeParam, "name" | "splat" | "variance"> & Partial<Pick<TypeParam, "bounds">>;

/** A superclass or an included module, which may depend on the child's type arguments. */
export interface Parent {
  readonly definition: Definition;
  /** Never called with a bare generic. */
  resolve(child: NominalType): NominalType;
}

/** A declared type's place in the hierarchy. Its methods and constants are kept by lib/declare. */
export class Definition {
  /** Bare when the definition is generic. */
  readonly type: NominalType;
  readonly isModule: boolean;
  readonly isValueType: boolean;
  abstract = false;
  span: Span | null = null;
  /** An enum's integer type. */
  enumBase: NominalType | null = null;
  isFlagsEnum = false;
  // These change only through the functions of hierarchy.ts, which journal them.
  superclass: Parent | null = null;
  readonly includes: Parent[] = [];
  readonly extends: Parent[] = [];
  readonly subclasses: Definition[] = [];
  readonly includers: Definition[] = [];
  readonly extenders: Definition[] = [];
  /** The instantiations of a generic that can have values. */
  readonly instances: NominalType[] = [];

  constructor(
    id: number,
    readonly kind: DefinitionKind,
    readonly name: string,
    /** Null only for the top level itself. */
    readonly namespace: Definition | null,
    readonly typeParams: readonly TypeParameter[],
  ) {
    this.isModule = kind === "module" || kind === "interface";
    this.isValueType = kind === "struct" || kind === "enum";
    const bare = typeParams.length > 0;
    this.type = { kind: "nominal", id, definition: this, args: [], keys: null, bare, depth: 0, unbound: bare };
  }

  get fullName(): string {
    return this.namespace?.namespace ? `${this.namespace.fullName}::${this.name}` : this.name;
  }
}

export function fixedParent(type: NominalType): Parent {
  return { definition: type.definition, resolve: () => type };
}
