import type { Instance } from "../../infer/instance.js";
import type { Definition } from "../../types/definition.js";
import { concreteTypesOf } from "../../types/hierarchy.js";
import { isExact, membersOf, nominalOf, type NominalType, type Type } from "../../types/type.js";
import type { Surveys } from "../lowering/survey.js";
import type { RuntimeOptions } from "../options.js";
import { type ArrayValue, type Fields, itemsOf, type Tagged } from "../values.js";
import type { Converter } from "./conversions.js";
import type { Layouts } from "./layouts.js";
import { isBoxed } from "./tags.js";

/** Gives structs their value semantics. One that nothing changes after `initialize` is shared instead of copied. */
export class Structs {
  private readonly copiers = new Map<Type, Converter | null>();
  private readonly changed = new Set<Definition>();
  private readonly searched = new Set<Instance>();
  private readonly unsearched: Instance[] = [];

  constructor(
    private readonly options: RuntimeOptions,
    private readonly layouts: Layouts,
    private readonly surveys: Surveys,
  ) {}

  /** What this instance reaches may change structs. */
  willRun(instance: Instance): void {
    if (!this.options.isOpenWorld) this.unsearched.push(instance);
  }

  forget(): void {
    this.copiers.clear();
  }

  /** Null when no value of the type needs copying. */
  copierOf(type: Type): Converter | null {
    let copier = this.copiers.get(type);
    if (copier === undefined) {
      // A struct can reach itself through a module or an abstract parent, where the tag decides.
      if (!isExact(type)) this.copiers.set(type, this.copyByTag);
      this.copiers.set(type, (copier = this.derive(type)));
    }
    return copier;
  }

  private readonly copyByTag: Converter = (value) => {
    const tag = (value as Tagged | null)?.tag;
    const copier = tag && this.copierOf(tag);
    return copier ? copier(value) : value;
  };

  private derive(type: Type): Converter | null {
    const { types } = this.options;
    if (!isExact(type)) {
      const mayHoldStruct = (member: Type): boolean => {
        const definition = nominalOf(member)?.definition;
        if (!definition || (definition.kind === "class" && !types.builtins.isRoot(definition))) return false;
        if (isExact(member)) return this.copierOf(member) !== null;
        return this.options.isOpenWorld === true || concreteTypesOf(types, member).some((one) => this.copierOf(one));
      };
      return membersOf(type).some(mayHoldStruct) ? this.copyByTag : null;
    }
    // A tuple is never changed in place, since its elements are copied when they are read.
    if (type.kind !== "nominal" || type.definition.kind !== "struct" || types.isStructural(type.definition)) {
      return null;
    }
    return isBoxed(types, type) || types.builtins.all.includes(type.definition) ? null : this.structCopier(type);
  }

  private structCopier(type: NominalType): Converter | null {
    const { layouts } = this;
    const { fields } = layouts.of(type);
    const inner = layouts.staticElement(type)
      ? [{ key: layouts.keyOf("@items"), copy: copyArray }]
      : [...fields].flatMap(([name, field]) => {
          const copy = this.copierOf(field.type);
          return copy ? [{ key: layouts.keyOf(name), copy }] : [];
        });
    if (inner.length === 0 && (fields.size === 0 || !this.isChanged(type))) return null;
    const shallowCopy = layouts.shallowCopier(type);
    if (inner.length === 0) return shallowCopy as unknown as Converter;
    return (value) => {
      const made = shallowCopy(value as Fields);
      for (const { key, copy } of inner) if (made[key] !== null) made[key] = copy(made[key]);
      return made;
    };
  }

  private isChanged({ definition }: NominalType): boolean {
    // A later entry of the REPL may bring the code that changes it.
    if (this.options.isOpenWorld) return true;
    for (let instance = this.unsearched.pop(); instance; instance = this.unsearched.pop()) this.search(instance);
    for (let one: Definition | undefined = definition; one; one = one.superclass?.definition) {
      if (this.changed.has(one)) return true;
    }
    return false;
  }

  private search(instance: Instance): void {
    const { reached, changedTypes } = this.surveys.of(instance.typing.body);
    for (const next of reached) {
      if (!this.searched.has(next)) this.unsearched.push(next);
      this.searched.add(next);
    }
    if (instance.name === "initialize" || instance.name === "new") return;
    const reinitialized = [...reached].flatMap(({ name, selfType }) => (name === "initialize" && selfType) || []);
    for (const type of [...changedTypes, ...reinitialized]) {
      const cases = isExact(type) ? [type] : concreteTypesOf(this.options.types, type);
      for (const one of cases) if (one.kind === "nominal") this.changed.add(one.definition);
    }
  }
}

const copyArray: Converter = (value) => {
  const array = value as ArrayValue;
  return { tag: array.tag, items: itemsOf(array).slice(), start: 0 } as ArrayValue;
};
