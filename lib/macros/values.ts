// A macro's values are syntax nodes. Those that no source can spell pose as pasted text, so they print like any node.
import type {
  Arg, ArrayLiteral, Def, HashEntry, HashLiteral, MacroLiteral, NamedArgument, NamedTupleLiteral, Node, NumberKind,
  NumberLiteral, Path, StringLiteral, SymbolLiteral, TupleLiteral, Annotation, Visibility,
} from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { plainName } from "../types/names.js";
import type { NominalType, Type } from "../types/type.js";
import type { ReflectedMethod, ReflectedVariable } from "./reflection.js";

/** The place of a value that a macro computed. */
export const NOWHERE: Span = { source: { name: "", text: "" }, start: 0, end: 0 };

export class MacroId implements MacroLiteral {
  readonly kind = "MacroLiteral";
  readonly span = NOWHERE;
  constructor(readonly text: string) {}
}

/** The fields are private so that code which walks a node's fields does not stray into a type. */
export class TypeNode implements MacroLiteral {
  readonly kind = "MacroLiteral";
  readonly span = NOWHERE;
  readonly #type: Type;

  constructor(type: Type) {
    this.#type = type;
  }

  get type(): Type {
    return this.#type;
  }

  get text(): string {
    return plainName(this.#type);
  }
}

/** An instance or class variable. */
export class MetaVar implements MacroLiteral {
  readonly kind = "MacroLiteral";
  readonly span = NOWHERE;
  constructor(readonly variable: ReflectedVariable, readonly home: NominalType) {}

  get text(): string {
    return this.variable.name.replace(/^@+/, "");
  }
}

/** What a def or parameter has when it comes from a type; `home` is where its annotations' names are looked up. */
export interface Declared {
  readonly home?: NominalType;
  readonly visibility?: Visibility;
  readonly annotations?: readonly Annotation[];
}

export function methodValue({ def, visibility, annotations }: ReflectedMethod, home: NominalType): Def & Declared {
  const params = def.params.map((param): Arg & Declared => ({ ...param, home }));
  return { ...def, params, visibility, annotations, home };
}

export const NOP: Node = { kind: "Nop", span: NOWHERE };
export const NIL: Node = { kind: "NilLiteral", span: NOWHERE };

/** JavaScript values stand for the literals that they resemble. */
export type Result = Node | boolean | number | string | null | readonly Result[];

export function toNode(result: Result): Node {
  if (result === null) return NIL;
  switch (typeof result) {
    case "boolean": return { kind: "BoolLiteral", span: NOWHERE, value: result };
    case "number": return number(String(result), "i32");
    case "string": return string(result);
    default: return "kind" in result ? result : array(result.map(toNode));
  }
}

export function number(value: string, numberKind: NumberKind): NumberLiteral {
  return { kind: "NumberLiteral", span: NOWHERE, value, numberKind };
}

export function string(value: string): StringLiteral {
  return { kind: "StringLiteral", span: NOWHERE, value };
}

export function symbol(value: string): SymbolLiteral {
  return { kind: "SymbolLiteral", span: NOWHERE, value };
}

export function array(elements: readonly Node[], of: Node | null = null): ArrayLiteral {
  return { kind: "ArrayLiteral", span: NOWHERE, elements, of, container: null };
}

/** A list that can be pasted even when it is empty. */
export function pastableArray(elements: readonly Node[]): ArrayLiteral {
  return array(elements, elements.length > 0 ? null : globalPath("NoReturn"));
}

export function tuple(elements: readonly Node[]): TupleLiteral {
  return { kind: "TupleLiteral", span: NOWHERE, elements };
}

export function hash(entries: readonly HashEntry[], of: HashEntry | null = null): HashLiteral {
  return { kind: "HashLiteral", span: NOWHERE, entries, of, container: null };
}

export function namedTuple(entries: readonly NamedArgument[]): NamedTupleLiteral {
  return { kind: "NamedTupleLiteral", span: NOWHERE, entries: [...entries] };
}

export function namedArgument(name: string, value: Node): NamedArgument {
  return { kind: "NamedArgument", span: NOWHERE, name, value };
}

export function globalPath(name: string): Path {
  return { kind: "Path", span: NOWHERE, names: [name], global: true };
}
