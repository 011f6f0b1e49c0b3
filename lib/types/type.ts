// Types are interned by the TypeTable, so `===` compares them.
import type { Definition } from "./definition.js";

interface Base<Kind extends string> {
  readonly kind: Kind;
  readonly id: number;
}

/** A class, struct, module or enum. Tuples, named tuples and procs are instances of variadic generics. */
export interface NominalType extends Base<"nominal"> {
  readonly definition: Definition;
  /** Splat arguments are spread; a proc's last argument is its result. */
  readonly args: readonly Type[];
  /** A named tuple's keys, in step with `args`. */
  readonly keys: readonly string[] | null;
  /** A generic that is named without its arguments, such as `Array`. */
  readonly bare: boolean;
  /** How deeply generic arguments nest; runaway instantiation is found by it. */
  readonly depth: number;
  /** Bare, or holding a ParameterType: no value has this type. */
  readonly unbound: boolean;
}

/** `Shape+`: the class or any of its subclasses. */
export interface VirtualType extends Base<"virtual"> {
  readonly base: NominalType;
}

/** Two or more members, none a union, ordered by `id`. */
export interface UnionType extends Base<"union"> {
  readonly members: readonly Type[];
}

/** `Foo.class`; with a virtual instance, `Foo+.class`. */
export interface MetaclassType extends Base<"metaclass"> {
  readonly instance: Type;
}

/** Only a recursive alias is a type of its own, and it appears only as a generic argument. */
export interface AliasType extends Base<"alias"> {
  readonly name: string;
  target: Type | null;
}

/** The `3` of `StaticArray(Int32, 3)`. */
export interface NumberArgument extends Base<"number"> {
  readonly value: bigint;
  readonly numberType: NominalType;
}

/** A stand-in for `T` while a generic's declarations are checked. */
export interface ParameterType extends Base<"parameter"> {
  readonly name: string;
  readonly owner: Definition;
}

/** The type of an expression that never finishes. What follows it is dead. */
export type NoReturnType = Base<"noReturn">;

/**
 * No value is known to flow here: a recursive call that is still being typed, or a variable narrowed to nothing.
 * Unlike NoReturn it does not end the flow, so the rest of a dead branch is still checked, as in Crystal.
 */
export type UntypedType = Base<"untyped">;

export type Type =
  | NominalType
  | VirtualType
  | UnionType
  | MetaclassType
  | AliasType
  | NumberArgument
  | ParameterType
  | NoReturnType
  | UntypedType;

export function membersOf(type: Type): readonly Type[] {
  if (type.kind === "alias" && type.target) return membersOf(type.target);
  return type.kind === "union" ? type.members : [type];
}

export function hasNoValue(type: Type): boolean {
  return type.kind === "noReturn" || type.kind === "untyped";
}

/** The class of a nominal or virtual type. */
export function nominalOf(type: Type): NominalType | null {
  if (type.kind === "nominal") return type;
  return type.kind === "virtual" ? type.base : null;
}

export function isInstanceOf(type: Type, definition: Definition): type is NominalType & { bare: false } {
  return type.kind === "nominal" && type.definition === definition && !type.bare;
}

/** Whether every value of this type has exactly this type as its runtime tag. */
export function isExact(type: Type): boolean {
  if (type.kind === "metaclass") return type.instance.kind !== "virtual";
  return type.kind === "nominal" && !type.bare && !type.definition.isModule;
}

export function hasVariance(type: NominalType): boolean {
  return !type.bare && type.definition.typeParams.some(({ variance }) => variance !== null);
}

export function depthOf(type: Type): number {
  switch (type.kind) {
    case "nominal":
      return type.depth;
    case "virtual":
      return type.base.depth;
    case "metaclass":
      return depthOf(type.instance);
    case "union":
      return type.members.reduce((deepest, member) => Math.max(deepest, depthOf(member)), 0);
    default:
      return 0;
  }
}

export function isUnbound(type: Type): boolean {
  switch (type.kind) {
    case "nominal":
      return type.unbound;
    case "virtual":
      return type.base.unbound && !type.base.bare;
    case "metaclass":
      return type.instance.kind !== "nominal" || !type.instance.bare ? isUnbound(type.instance) : false;
    case "union":
      return type.members.some(isUnbound);
    default:
      return type.kind === "parameter";
  }
}
