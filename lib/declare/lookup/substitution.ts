// Declarations inside a generic are resolved once, with stand-ins for its parameters, and filled in for each instance.
import { flatMap } from "../../lists.js";
import type { Definition, Parent } from "../../types/definition.js";
import { merge, mergeMembers } from "../../types/merging.js";
import type { TypeTable } from "../../types/table.js";
import type { NominalType, ParameterType, Type } from "../../types/type.js";

/** Whether a stand-in spreads into any number of arguments: the `*T` of `Proc(*T, R)`. */
export function spreads(type: Type): type is ParameterType {
  if (type.kind !== "parameter") return false;
  return type.name.startsWith("*") || type.owner.typeParams.some((param) => param.splat && param.name === type.name);
}

/** `Union(A, B)`, which has to stay a generic instance for as long as the number of its members is unknown. */
export function unionOfArguments(types: TypeTable, args: readonly Type[]): Type {
  if (args.some(spreads)) return types.instantiate(types.builtins.union, args);
  return args.length === 0 ? types.noReturn : mergeMembers(types, types.union(args.map((arg) => types.virtualOf(arg))));
}

/**
 * Fills in the type arguments of `instance`. It also brings the type up to date with the hierarchy: a class in a
 * tuple or a union may have gained its first subclass since the type was resolved.
 */
export function substitute(types: TypeTable, type: Type, instance: NominalType | null): Type {
  const inner = (part: Type): Type => substitute(types, part, instance);
  switch (type.kind) {
    case "parameter": return (type.owner === instance?.definition && types.argumentNamed(instance, type.name)) || type;
    case "virtual": return types.virtualOf(inner(type.base));
    case "metaclass": return types.metaclass(inner(type.instance));
    case "union": return merge(types, type.members.map((member) => types.virtualOf(inner(member))));
    case "nominal": return type.args.length === 0 ? type : substituteArguments(types, type, instance);
    default: return type;
  }
}

function substituteArguments(types: TypeTable, type: NominalType, instance: NominalType | null): Type {
  const isStructural = types.isStructural(type.definition);
  const args = flatMap(type.args, (arg) => {
    if (spreads(arg)) return spread(types, arg, instance);
    const filled = substitute(types, arg, instance);
    return [isStructural && filled.kind !== "alias" ? types.virtualOf(filled) : filled];
  });
  if (type.definition === types.builtins.union) return unionOfArguments(types, args);
  const isUnchanged = args.length === type.args.length && args.every((arg, index) => arg === type.args[index]);
  return isUnchanged ? type : types.instantiate(type.definition, args, type.keys);
}

function spread(types: TypeTable, parameter: ParameterType, instance: NominalType | null): readonly Type[] {
  if (parameter.owner !== instance?.definition) return [parameter];
  const given = types.argumentNamed(instance, parameter.name.replace("*", ""));
  if (given?.kind === "parameter") return [types.parameter(given.owner, `*${given.name}`)];
  return given?.kind === "nominal" && given.definition === types.builtins.tuple ? given.args : [given ?? parameter];
}

/** A superclass or module such as `Enumerable({K, V})`. */
export function genericParent(types: TypeTable, definition: Definition, template: () => NominalType): Parent {
  let written: NominalType | undefined;
  return { definition, resolve: (child) => substitute(types, (written ??= template()), child) as NominalType };
}
