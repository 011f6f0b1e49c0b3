import { distinct, flatMap } from "../lists.js";
import type { Definition, Parent } from "./definition.js";
import type { TypeTable } from "./table.js";
import { membersOf, type NominalType, type Type } from "./type.js";

export function inherit(types: TypeTable, child: Definition, parent: Parent): void {
  types.journal.assign(child, "superclass", parent);
  types.journal.push(parent.definition.subclasses, child);
  noteChange(types);
}

export function include(types: TypeTable, child: Definition, module: Parent): void {
  types.journal.push(child.includes, module);
  types.journal.push(module.definition.includers, child);
  noteChange(types);
}

export function extend(types: TypeTable, child: Definition, module: Parent): void {
  types.journal.push(child.extends, module);
  types.journal.push(module.definition.extenders, child);
  noteChange(types);
}

function noteChange(types: TypeTable): void {
  types.forgetDerivedFacts();
  if (types.journal.isOpen) types.journal.record(() => types.forgetDerivedFacts());
}

/** A generic instantiated with its own parameters: `Array(T)`. */
export function genericSelf(types: TypeTable, definition: Definition): NominalType {
  if (!definition.type.bare) return definition.type;
  return types.instantiate(
    definition,
    definition.typeParams.map(({ name }) => types.parameter(definition, name)),
  );
}

function resolveParent(types: TypeTable, parent: Parent, child: NominalType): NominalType {
  if (!parent.definition.type.bare) return parent.definition.type;
  const resolved = parent.resolve(child.bare ? genericSelf(types, child.definition) : child);
  return child.bare && resolved.unbound ? parent.definition.type : resolved;
}

export function superclassOf(types: TypeTable, type: NominalType): NominalType | null {
  const { superclass } = type.definition;
  return superclass && resolveParent(types, superclass, type);
}

/** Where methods are looked for, in order, starting with the type itself. */
export function ancestorsOf(types: TypeTable, type: Type): readonly Type[] {
  let ancestors = types.ancestorCache.get(type);
  if (!ancestors) {
    ancestors = distinct(listAncestors(types, type));
    types.ancestorCache.set(type, ancestors);
  }
  return ancestors;
}

function listAncestors(types: TypeTable, type: Type): readonly Type[] {
  if (type.kind === "virtual") return ancestorsOf(types, type.base);
  if (type.kind === "metaclass") return listClassAncestors(types, type.instance);
  if (type.kind !== "nominal") return [type, ...ancestorsOf(types, types.builtins.value)];
  const superclass = superclassOf(types, type);
  return [
    type,
    ...mixedIn(types, type.definition.includes, type),
    ...(superclass ? ancestorsOf(types, superclass) : []),
  ];
}

function listClassAncestors(types: TypeTable, instance: Type): readonly Type[] {
  if (instance.kind === "virtual") return ancestorsOf(types, types.metaclass(instance.base));
  if (instance.kind === "union")
    return listClassAncestors(types, types.instantiate(types.builtins.union, instance.members));
  const own = types.metaclass(instance);
  if (instance.kind !== "nominal") return [own, ...ancestorsOf(types, types.builtins.class)];
  const superclass = superclassOf(types, instance);
  const inherited = ancestorsOf(types, superclass ? types.metaclass(superclass) : types.builtins.class);
  return [own, ...mixedIn(types, instance.definition.extends, instance), ...inherited];
}

function mixedIn(types: TypeTable, modules: readonly Parent[], child: NominalType): readonly Type[] {
  return flatMap(modules.toReversed(), (module) => ancestorsOf(types, resolveParent(types, module, child)));
}

export function descendsFrom(child: Definition, ancestor: Definition): boolean {
  if (child === ancestor) return true;
  if (ancestor.isModule && child.includes.some((module) => descendsFrom(module.definition, ancestor))) return true;
  return child.superclass !== null && descendsFrom(child.superclass.definition, ancestor);
}

function instancesOf(definition: Definition): readonly NominalType[] {
  return definition.type.bare ? definition.instances : [definition.type];
}

/** Direct subclasses; a generic one counts once for each instantiation so far. */
export function subclassesOf(types: TypeTable, type: NominalType): NominalType[] {
  if (type.bare) return type.definition.instances;
  const candidates = type.definition.subclasses.flatMap(instancesOf);
  const heirs = type.args.length === 0 ? candidates : candidates.filter((child) => superclassOf(types, child) === type);
  return [...heirs, ...furtherCasesOf(types, type).filter((one) => one.kind === "nominal")];
}

function furtherCasesOf(types: TypeTable, type: NominalType): Type[] {
  return types.rules.furtherCases.flatMap((rule) => rule(type));
}

/** The classes that include a module, directly or through other modules, and the metaclasses that extend it. */
export function includersOf(types: TypeTable, module: NominalType): Type[] {
  const found = new Set<Type>();
  const visit = (definition: Definition): void => {
    for (const includer of definition.includers) {
      if (includer.isModule) visit(includer);
      else for (const type of instancesOf(includer)) found.add(type);
      if (!includer.isModule && includer.type.bare) visitGenericHeirs(includer);
    }
    for (const extender of definition.extenders)
      for (const type of instancesOf(extender)) found.add(types.metaclass(type));
  };
  const visitGenericHeirs = (definition: Definition): void => {
    for (const heir of definition.subclasses) {
      instancesOf(heir).forEach((type) => found.add(superclassOf(types, type) ?? type));
    }
  };
  visit(module.definition);
  const all = [...found].filter((type) => module.args.length === 0 || ancestorsOf(types, type).includes(module));
  const topmost = all.filter(
    (type) => !ancestorsOf(types, type).some((ancestor) => ancestor !== type && found.has(ancestor)),
  );
  return [...new Set([...topmost, ...furtherCasesOf(types, module)])];
}

/** Every runtime tag that a value of this static type can have. */
export function concreteTypesOf(types: TypeTable, type: Type): Type[] {
  const withHeirs = (base: NominalType): NominalType[] => [base, ...subclassesOf(types, base).flatMap(withHeirs)];
  return [
    ...new Set(
      membersOf(type).flatMap((member): Type[] => {
        if (member.kind === "virtual")
          return withHeirs(member.base).filter(({ definition, bare }) => !definition.abstract && !bare);
        if (member.kind === "metaclass" && member.instance.kind === "virtual") {
          return withHeirs(member.instance.base).map((heir) => types.metaclass(heir));
        }
        if (member.kind !== "nominal" || !(member.definition.isModule || member.bare)) return [member];
        const cases = member.definition.isModule ? includersOf(types, member) : member.definition.instances;
        return cases.flatMap((one) => concreteTypesOf(types, types.virtualOf(one)));
      }),
    ),
  ];
}
