import type { NumberKind } from "../syntax/ast.js";
import { type Definition, type DefinitionKind, fixedParent, type TypeParameter } from "./definition.js";
import type { NominalType } from "./type.js";

type Define = (kind: DefinitionKind, name: string, typeParams: readonly TypeParameter[]) => Definition;

const NUMBER_NAMES: readonly (readonly [NumberKind, string])[] = [
  ["i8", "Int8"],
  ["i16", "Int16"],
  ["i32", "Int32"],
  ["i64", "Int64"],
  ["i128", "Int128"],
  ["u8", "UInt8"],
  ["u16", "UInt16"],
  ["u32", "UInt32"],
  ["u64", "UInt64"],
  ["u128", "UInt128"],
  ["f32", "Float32"],
  ["f64", "Float64"],
];

/** The types that the language itself needs. The prelude reopens them to add their methods. */
export class Builtins {
  readonly all: Definition[] = [];
  readonly object: NominalType;
  readonly reference: NominalType;
  readonly value: NominalType;
  readonly struct: NominalType;
  readonly enum: NominalType;
  readonly number: NominalType;
  readonly int: NominalType;
  readonly float: NominalType;
  readonly class: NominalType;
  readonly nil: NominalType;
  readonly bool: NominalType;
  readonly char: NominalType;
  readonly symbol: NominalType;
  readonly string: NominalType;
  readonly exception: NominalType;
  /** An opaque JavaScript value that prelude types keep for their primitives. */
  readonly native: NominalType;
  readonly int32: NominalType;
  readonly float64: NominalType;
  readonly array: Definition;
  readonly tuple: Definition;
  readonly namedTuple: Definition;
  readonly proc: Definition;
  readonly union: Definition;
  private readonly numbersByKind = new Map<NumberKind, NominalType>();
  private readonly kindsByNumber = new Map<unknown, NumberKind>();
  private readonly roots = new Set<Definition>();

  constructor(private readonly define: Define) {
    this.object = this.root("class", "Object", null);
    this.reference = this.root("class", "Reference", this.object);
    this.reference.definition.abstract = false;
    this.value = this.root("struct", "Value", this.object);
    this.number = this.root("struct", "Number", this.value);
    this.int = this.root("struct", "Int", this.number);
    this.float = this.root("struct", "Float", this.number);
    this.struct = this.root("struct", "Struct", this.value);
    this.enum = this.root("struct", "Enum", this.value);
    this.class = this.root("class", "Class", this.value);
    this.nil = this.add("struct", "Nil", this.value).type;
    this.bool = this.add("struct", "Bool", this.value).type;
    this.char = this.add("struct", "Char", this.value).type;
    this.symbol = this.add("struct", "Symbol", this.value).type;
    for (const [kind, name] of NUMBER_NAMES) {
      const { type } = this.add("struct", name, kind.startsWith("f") ? this.float : this.int);
      this.numbersByKind.set(kind, type);
      this.kindsByNumber.set(type, kind);
    }
    this.int32 = this.numberType("i32");
    this.float64 = this.numberType("f64");
    this.string = this.add("class", "String", this.reference).type;
    this.exception = this.add("class", "Exception", this.reference).type;
    this.native = this.add("class", "LoupeNative", this.reference).type;
    this.array = this.add("class", "Array", this.reference, ["T"]);
    this.tuple = this.add("struct", "Tuple", this.value, ["*T"]);
    this.namedTuple = this.add("struct", "NamedTuple", this.value, ["T"]);
    this.proc = this.add("struct", "Proc", this.value, ["*T", "R"]);
    this.union = this.add("struct", "Union", this.value, ["*T"]);
  }

  numberType(kind: NumberKind): NominalType {
    return this.numbersByKind.get(kind) as NominalType;
  }

  numberKindOf(type: unknown): NumberKind | undefined {
    return this.kindsByNumber.get(type);
  }

  /** `Object`, `Reference`, `Number` and the like: nothing merges into them, and no variable may have their type. */
  isRoot(definition: Definition): boolean {
    return this.roots.has(definition);
  }

  private root(kind: DefinitionKind, name: string, parent: NominalType | null): NominalType {
    const definition = this.add(kind, name, parent);
    definition.abstract = true;
    this.roots.add(definition);
    return definition.type;
  }

  private add(
    kind: DefinitionKind,
    name: string,
    parent: NominalType | null,
    params: readonly string[] = [],
  ): Definition {
    const typeParams = params.map((param) => ({
      name: param.replace("*", ""),
      splat: param.startsWith("*"),
      variance: null,
    }));
    const definition = this.define(kind, name, typeParams);
    definition.superclass = parent && fixedParent(parent);
    parent?.definition.subclasses.push(definition);
    this.all.push(definition);
    return definition;
  }
}
