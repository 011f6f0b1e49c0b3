// The methods of TypeNode.
import { lazy } from "../../lazy.js";
import type { Node } from "../../syntax/ast.js";
import type { Definition } from "../../types/definition.js";
import { ancestorsOf, subclassesOf } from "../../types/hierarchy.js";
import { inPrintOrder, plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { membersOf, type NominalType, type Type } from "../../types/type.js";
import { className } from "../inspection.js";
import { memberValue, typeValue } from "../paths.js";
import type { ReflectedConstant, ReflectedVariable } from "../reflection.js";
import { MacroId, MetaVar, methodValue, pastableArray, symbol, TypeNode } from "../values.js";
import { annotationMethods } from "./annotations.js";
import type { Invocation, Method, MethodTable } from "./invocation.js";

export const typeMethods = lazy((): MethodTable<Type> => ({
  "name generic_args:": (type, call) => {
    const definition = definitionOf(type);
    return new MacroId(call.option(true) || !definition ? plainName(type) : definition.fullName);
  },
  resolve: (type) => new TypeNode(type),
  "resolve?": (type) => new TypeNode(type),
  class: (type, call) =>
    new TypeNode(type.kind === "metaclass" ? typesOf(call).builtins.class : typesOf(call).metaclass(type)),
  instance: (type) => new TypeNode(type.kind === "metaclass" ? type.instance : type),

  "abstract?": (type) => definitionOf(type)?.abstract === true,
  "module?": (type) => definitionOf(type)?.isModule === true,
  "class?": (type) => definitionOf(type)?.kind === "class",
  "struct?": (type) => definitionOf(type)?.kind === "struct",
  "union?": (type) => type.kind === "union",
  "nilable?": (type, call) => isSubtype(typesOf(call), typesOf(call).builtins.nil, type),
  "private?": isPrivate,
  "public?": (type, call) => !isPrivate(type, call),
  visibility: (type, call) => symbol(isPrivate(type, call) ? "private" : "public"),
  "has_inner_pointers?": (_, call) =>
    call.fail("Loupe does not support `has_inner_pointers?`: its values have no memory layout"),

  "<=/1": (type, call) => isSubtype(typesOf(call), type, otherType(call)),
  ">=/1": (type, call) => isSubtype(typesOf(call), otherType(call), type),
  "</1": (type, call) => type !== otherType(call) && isSubtype(typesOf(call), type, otherType(call)),
  ">/1": (type, call) => type !== otherType(call) && isSubtype(typesOf(call), otherType(call), type),
  union_types: related((type) => inPrintOrder(membersOf(type))),
  ancestors: related((type, types) => ancestorsOf(types, type).slice(1)),
  subclasses: related(heirsOf),
  all_subclasses: related(descendantsOf),
  includers: related(includersOf),
  superclass: (type, call) => {
    const parent = ancestorsOf(typesOf(call), type).find((one) => one !== type && !definitionOf(one)?.isModule);
    return parent ? new TypeNode(parent) : null;
  },

  type_vars: (type, { context }) => {
    if (type.kind === "union") return inPrintOrder(type.members).map((member) => new TypeNode(member));
    if (type.kind !== "nominal") return pastableArray([]);
    if (type.bare) {
      return type.definition.typeParams.map(
        ({ name }) => new TypeNode(context.reflection.types.parameter(type.definition, name)),
      );
    }
    return pastableArray(type.keys ? [new TypeNode(type)] : type.args.map((arg) => typeValue(arg, context)));
  },
  size: (type, call) => tupleOf(type, call).args.length,
  keys: (type, call) => {
    const keys = type.kind === "nominal" ? type.keys : null;
    return (
      keys?.map((key) => new MacroId(key)) ??
      call.fail(`undefined method 'keys' for TypeNode of type ${plainName(type)} (must be a named tuple type)`)
    );
  },
  "[]/1": (type, call) => {
    const { keys, args } = tupleOf(type, call);
    const element = keys ? args[keys.indexOf(call.name(0))] : args.at(call.integer(0));
    return element ? typeValue(element, call.context) : null;
  },

  constants: (type, call) => pastableArray([...constantsOf(type, call).keys()].map((name) => new MacroId(name))),
  "has_constant?/1": (type, call) => findConstant(type, call) !== null,
  "constant/1": (type, call) => {
    const found = findConstant(type, call);
    return found && memberValue(found, call.context);
  },
  instance_vars: (type, call) => {
    const variables = type.kind === "nominal" ? call.context.reflection.instanceVariablesOf(type) : [];
    if (variables) return variableList(variables, type);
    return call.fail(
      "`TypeNode#instance_vars` cannot be called in the top-level scope: instance vars are not yet initialized",
    );
  },
  class_vars: (type, { context }) =>
    variableList(type.kind === "nominal" ? context.reflection.classVariablesOf(type.definition) : [], type),
  methods: methodsOf,
  all_methods: (type, call) => ancestorsOf(typesOf(call), type).flatMap((one) => methodsOf(one, call)),
  "has_method?/1": (type, call) =>
    membersOf(type).every((member) => ancestorsOf(typesOf(call), member).some(definesMethod(call, 0))),
  "overrides?/2": (type, call) => {
    const ancestors = ancestorsOf(typesOf(call), type);
    const nearest = ancestors.findIndex(definesMethod(call, 1));
    return nearest >= 0 && nearest < ancestors.indexOf(otherType(call));
  },
  ...annotationMethods((type: Type, { context }) => {
    return type.kind === "nominal"
      ? { annotations: context.reflection.annotationsOf(type.definition), home: type }
      : {};
  }),
}));

function typesOf(call: Invocation): TypeTable {
  return call.context.reflection.types;
}

function definitionOf(type: Type): Definition | null {
  return type.kind === "nominal" ? type.definition : null;
}

function isPrivate(type: Type, { context }: Invocation): boolean {
  return type.kind === "nominal" && context.reflection.isPrivate(type.definition);
}

function otherType(call: Invocation): Type {
  const [other] = call.args;
  return other instanceof TypeNode
    ? other.type
    : call.fail(`${call.fullName} expects TypeNode, not ${className(other)}`);
}

function related(list: (type: Type, types: TypeTable) => readonly Type[]): Method<Type> {
  return (type, call) => pastableArray(list(type, typesOf(call)).map((one) => typeValue(one, call.context)));
}

function heirsOf(type: Type, types: TypeTable): readonly Type[] {
  if (type.kind === "metaclass") return heirsOf(type.instance, types).map((heir) => types.metaclass(heir));
  if (type.kind !== "nominal") return [];
  return type.args.length > 0
    ? subclassesOf(types, type)
    : type.definition.subclasses.flatMap((heir) => [heir.type, ...heir.instances]);
}

function descendantsOf(type: Type, types: TypeTable): readonly Type[] {
  return [...new Set(heirsOf(type, types).flatMap((heir) => [heir, ...descendantsOf(heir, types)]))];
}

function includersOf(type: Type, types: TypeTable): readonly Type[] {
  if (type.kind !== "nominal") return [];
  const includers = type.definition.includers.map((includer) => includer.type);
  return type.args.length > 0 ? includers.filter((includer) => ancestorsOf(types, includer).includes(type)) : includers;
}

function tupleOf(type: Type, call: Invocation): NominalType {
  if (type.kind === "nominal" && (type.keys || type.definition === typesOf(call).builtins.tuple)) return type;
  const subject = `TypeNode of type ${plainName(type)}`;
  return call.fail(`undefined method '${call.node.name}' for ${subject} (must be a tuple or named tuple type)`);
}

function constantsOf(type: Type, { context }: Invocation): ReadonlyMap<string, Type | ReflectedConstant> {
  return type.kind === "nominal" ? context.reflection.constantsOf(type.definition) : new Map();
}

/** The name may be a path such as `"Inner::LIMIT"`. */
function findConstant(type: Type, call: Invocation): Type | ReflectedConstant | null {
  return call.name(0).split("::").reduce<Type | ReflectedConstant | null>((owner, name) => {
    return (owner && owner.kind !== "constant" && constantsOf(owner, call).get(name)) || null;
  }, type);
}

function variableList(variables: readonly ReflectedVariable[], owner: Type): Node {
  return pastableArray(owner.kind === "nominal" ? variables.map((variable) => new MetaVar(variable, owner)) : []);
}

function methodsOf(type: Type, { context }: Invocation): readonly (Node & { readonly name: string })[] {
  const owner = type.kind === "metaclass" ? type.instance : type;
  if (owner.kind !== "nominal") return [];
  return context.reflection
    .methodsOf(owner.definition, owner === type ? "instance" : "class")
    .map((method) => methodValue(method, owner));
}

function definesMethod(call: Invocation, argument: number): (type: Type) => boolean {
  const wanted = call.name(argument);
  return (type) => methodsOf(type, call).some(({ name }) => name === wanted);
}
