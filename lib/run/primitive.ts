import type { Host } from "../host.js";
import type { TypeTable } from "../types/table.js";
import type { Type } from "../types/type.js";
import type { ArrayValue, SymbolValue, TupleValue, Value } from "./values.js";

/** What a primitive may ask of the running program. */
export interface Services {
  readonly types: TypeTable;
  readonly host: Host;
  readonly programName: string;
  readonly programArguments: readonly string[];
  /** Raises the prelude's exception of that full name, such as `IndexError`, with only its message set. */
  raise(className: string, message: string): never;
  /** Ends the program at once; no `ensure` runs. */
  exit(status: number): never;
  symbol(name: string): SymbolValue;
  array(type: Type, items: Value[]): ArrayValue;
  tuple(type: Type, items: readonly Value[]): TupleValue;
  /** Changes a value's representation from that of one static type to another's. */
  converter(from: Type, to: Type): (value: Value) => Value;
  /** Copies a value if it is a struct that can be changed; null when no value of the type is one. */
  copier(type: Type): ((value: Value) => Value) | null;
  /** The runtime type of a value in a place of the static type `type`. */
  tagOf(value: Value, type: Type): Type;
}

/** The static types of one instance of a primitive method. */
export interface Site {
  readonly services: Services;
  /** Null for a method of the top level; a metaclass for a class method. */
  readonly self: Type | null;
  /** A parameter restricted to a type parameter (`value : T`) has that whole type; any other has its argument's. */
  readonly args: readonly Type[];
  readonly result: Type;
}

/**
 * Makes the function for one instance. That function takes the receiver (only for an instance method) and then the
 * arguments, and is free to declare them with their exact JavaScript types. It must give null for Nil.
 */
export type Primitive = (site: Site) => (...args: never[]) => unknown;

/** Keyed by the name in `@[Primitive("name")]`. */
export type PrimitiveTable = Readonly<Record<string, Primitive>>;
