import { distinct, flatMap } from "../lists.js";
import { Builtins } from "./builtins.js";
import { Definition, type DefinitionKind, type TypeParameter } from "./definition.js";
import { Journal } from "./journal.js";
import { crystalRules, type TypeRules } from "./rules.js";
import {
  type AliasType,
  depthOf,
  hasNoValue,
  hasVariance,
  isUnbound,
  membersOf,
  type MetaclassType,
  type NominalType,
  type NoReturnType,
  type NumberArgument,
  type ParameterType,
  type Type,
  type UntypedType,
  type VirtualType,
} from "./type.js";

/** Packs two ids into one number. */
const PAIR_BASE = 2 ** 26;

/** Makes and interns every type of one program. */
export class TypeTable {
  readonly journal = new Journal();
  readonly rules: TypeRules = crystalRules();
  readonly noReturn: NoReturnType = { kind: "noReturn", id: 0 };
  readonly untyped: UntypedType = { kind: "untyped", id: 1 };
  /** The top level: a module that holds the global methods and constants. */
  readonly main: Definition;
  readonly builtins: Builtins;
  /** Answers that hold only while the hierarchy and the rules stand. */
  readonly ancestorCache = new Map<Type, readonly Type[]>();
  readonly mergeCache = new Map<string, Type>();
  /** Told of each new generic instance, which may be one more case of a virtual or module type. */
  onInstantiate: ((type: NominalType) => void) | null = null;
  private nextId = 2;
  private readonly interned = new Map<string, Type>();
  private readonly metaclasses = new Map<Type, MetaclassType>();
  private readonly virtuals = new Map<Type, VirtualType>();
  private readonly pairUnions = new Map<number, Type>();
  private readonly aliasesByTarget = new Map<Type, AliasType>();

  constructor() {
    this.main = this.define("module", "main", null, []);
    this.builtins = new Builtins((kind, name, typeParams) => this.define(kind, name, this.main, typeParams));
  }

  define(
    kind: DefinitionKind,
    name: string,
    namespace: Definition | null,
    typeParams: readonly TypeParameter[],
  ): Definition {
    return new Definition(this.nextId++, kind, name, namespace, typeParams);
  }

  forgetDerivedFacts(): void {
    // Clearing makes a new table, and the prelude's hierarchy alone would do that hundreds of times.
    if (this.ancestorCache.size > 0) this.ancestorCache.clear();
    if (this.mergeCache.size > 0) this.mergeCache.clear();
  }

  /**
   * Arguments are stored without their `+`, which `argumentsOf` puts back. `Array(Pet)` thus stays one type when
   * the REPL gives Pet its first subclass. Tuples keep exact element types, as in Crystal.
   */
  instantiate(definition: Definition, given: readonly Type[], keys: readonly string[] | null = null): NominalType {
    const keepsExact = this.isStructural(definition);
    const args = given.map((arg) => {
      if (arg.kind === "untyped") return this.noReturn;
      if (keepsExact) return arg.kind === "alias" ? (arg.target ?? arg) : arg;
      const plain = this.devirtualize(arg.kind === "nominal" && arg.bare ? this.virtualOf(arg) : arg);
      return this.aliasesByTarget.get(plain) ?? plain;
    });
    let key = `${definition.type.id}(${keys ? JSON.stringify(keys) : ""}`;
    for (let at = 0; at < args.length; at++) key += ` ${(this.aliasesByTarget.get(args[at]) ?? args[at]).id}`;
    const known = this.interned.get(key);
    if (known) return known as NominalType;
    const depth = 1 + args.reduce((deepest, arg) => Math.max(deepest, depthOf(arg)), 0);
    const unbound = args.some(isUnbound);
    const type: NominalType = {
      kind: "nominal",
      id: this.nextId++,
      definition,
      args,
      keys,
      bare: false,
      depth,
      unbound,
    };
    this.interned.set(key, type);
    if (!unbound) {
      definition.instances.push(type);
      this.onInstantiate?.(type);
    }
    return type;
  }

  isStructural(definition: Definition): boolean {
    const { tuple, namedTuple, proc } = this.builtins;
    return definition === tuple || definition === namedTuple || definition === proc;
  }

  /** A generic's arguments as the types of values: `Shape+` for `Array(Shape)`. */
  argumentsOf(type: NominalType): readonly Type[] {
    return this.isStructural(type.definition) ? type.args : type.args.map((arg) => this.virtualOf(arg));
  }

  /** What the parameter `name` stands for in `type`; a splat parameter stands for a tuple. */
  argumentNamed(type: NominalType, name: string): Type | undefined {
    const params = type.definition.typeParams;
    const index = params.findIndex((param) => param.name === name);
    if (index < 0 || type.bare) return undefined;
    if (type.keys) return type;
    const args = this.argumentsOf(type);
    const splatIndex = params.findIndex((param) => param.splat);
    const surplus = args.length - params.length;
    if (index === splatIndex) return this.tuple(args.slice(index, index + surplus + 1));
    return args[splatIndex >= 0 && index > splatIndex ? index + surplus : index];
  }

  array(element: Type): NominalType {
    return this.instantiate(this.builtins.array, [element]);
  }

  tuple(elements: readonly Type[]): NominalType {
    return this.instantiate(this.builtins.tuple, elements);
  }

  namedTuple(keys: readonly string[], values: readonly Type[]): NominalType {
    return this.instantiate(this.builtins.namedTuple, values, keys);
  }

  proc(params: readonly Type[], result: Type): NominalType {
    return this.instantiate(this.builtins.proc, [...params, result]);
  }

  /** The union exactly as listed, as after narrowing. `merge` gives the form that Crystal infers. */
  union(types: readonly Type[]): Type {
    if (types.length === 1 && types[0].kind !== "alias") return types[0];
    if (types.length !== 2 || types[0].kind === "alias" || types[1].kind === "alias") return this.unionOfMany(types);
    // A variable's first value meets `untyped`, and to remember each such pair would cost more than it saves.
    if (types[0] === this.untyped || types[0] === types[1]) return types[1];
    const key = types[0].id * PAIR_BASE + types[1].id;
    let union = this.pairUnions.get(key);
    if (!union) this.pairUnions.set(key, (union = this.unionOfMany(types)));
    return union;
  }

  private unionOfMany(types: readonly Type[]): Type {
    const members = distinct(flatMap(types, membersOf)).filter((member) => !hasNoValue(member));
    if (members.length === 0) return types.includes(this.noReturn) ? this.noReturn : this.untyped;
    if (members.length === 1) return members[0];
    members.sort((left, right) => left.id - right.id);
    return this.intern(members.map((member) => member.id).join("|"), (id) => ({ kind: "union", id, members }));
  }

  /** The type of a variable declared as `type`: it takes subclasses too. A leaf class is its own virtual type. */
  virtualOf(type: Type): Type {
    switch (type.kind) {
      case "nominal": {
        const { definition } = type;
        if (type.bare) return this.rules.storesBareGenerics ? this.virtual(type) : type;
        const isOpen =
          definition.abstract || hasVariance(type) || (definition.kind === "class" && definition.subclasses.length > 0);
        return isOpen && type !== this.builtins.class ? this.virtual(type) : type;
      }
      case "metaclass":
        return type.instance.kind === "nominal" && !type.instance.bare
          ? this.metaclass(this.virtualOf(type.instance))
          : type;
      case "union":
        return this.union(type.members.map((member) => this.virtualOf(member)));
      case "alias":
        return type.target ? this.virtualOf(type.target) : type;
      default:
        return type;
    }
  }

  virtual(base: NominalType): VirtualType {
    let virtual = this.virtuals.get(base);
    if (!virtual) this.virtuals.set(base, (virtual = { kind: "virtual", id: this.nextId++, base }));
    return virtual;
  }

  devirtualize(type: Type): Type {
    switch (type.kind) {
      case "virtual":
        return type.base.bare ? type : type.base;
      case "metaclass":
        return type.instance.kind === "virtual" ? this.metaclass(type.instance.base) : type;
      case "union":
        return this.union(type.members.map((member) => this.devirtualize(member)));
      default:
        return type;
    }
  }

  metaclass(instance: Type): MetaclassType {
    let metaclass = this.metaclasses.get(instance);
    if (!metaclass) this.metaclasses.set(instance, (metaclass = { kind: "metaclass", id: this.nextId++, instance }));
    return metaclass;
  }

  numberArgument(value: bigint, numberType: NominalType = this.builtins.int32): NumberArgument {
    return this.intern(`#${value}:${numberType.id}`, (id) => ({ kind: "number", id, value, numberType }));
  }

  parameter(owner: Definition, name: string): ParameterType {
    return this.intern(`${owner.type.id}:${name}`, (id) => ({ kind: "parameter", id, name, owner }));
  }

  /** Starts a recursive alias; `closeAlias` gives it its target once that is resolved. */
  openAlias(name: string): AliasType {
    return { kind: "alias", id: this.nextId++, name, target: null };
  }

  closeAlias(alias: AliasType, target: Type): void {
    alias.target = target;
    this.aliasesByTarget.set(this.devirtualize(target), alias);
  }

  private intern<Made extends Type>(key: string, make: (id: number) => Made): Made {
    const known = this.interned.get(key);
    if (known) return known as Made;
    const made = make(this.nextId++);
    this.interned.set(key, made);
    return made;
  }
}
