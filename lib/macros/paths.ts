// Constants and types, as macro code names them.
import { CompileError, fail } from "../diagnostics/diagnostic.js";
import type { Node, Path } from "../syntax/ast.js";
import type { Type } from "../types/type.js";
import type { Context } from "./context.js";
import type { ReflectedConstant } from "./reflection.js";
import { namedArgument, namedTuple, NIL, number, tuple, TypeNode } from "./values.js";

export function resolve(node: Node, context: Context): Node {
  const { reflection, site } = context;
  if (node.kind === "Path") return pathValue(node, reflection.resolvePath(node, site.scope), context);
  return typeValue(reflection.resolveType(node, site.scope), context);
}

export function resolveOrNil(node: Node, context: Context): Node {
  if (node.kind === "Path") {
    const found = context.reflection.findPath(node, context.site.scope);
    return found ? pathValue(node, found, context) : NIL;
  }
  try {
    return resolve(node, context);
  } catch (problem) {
    if (problem instanceof CompileError) return NIL;
    throw problem;
  }
}

/** Macros never see the `+` of a virtual type, nor an alias. */
export function typeValue(type: Type, context: Context): Node {
  const { types } = context.reflection;
  if (type.kind === "number") return number(String(type.value), types.builtins.numberKindOf(type.numberType) ?? "i32");
  return new TypeNode(types.devirtualize(type.kind === "alias" ? (type.target ?? type) : type));
}

/** A constant gives its value's own node, which `<<` and `[]=` then change for all later readers. */
export function memberValue(member: Type | ReflectedConstant, context: Context): Node {
  if (member.kind !== "constant") return typeValue(member, context);
  const { value, enumValue, owner } = member;
  if (enumValue !== null) {
    return number(String(enumValue), context.reflection.types.builtins.numberKindOf(owner.enumBase) ?? "i32");
  }
  if (value.kind !== "MacroExpression") return value;
  return context.evaluateAt(value.value, { owner: owner.type, self: owner.type, freeVars: new Map() });
}

function pathValue(path: Path, found: Type | ReflectedConstant, context: Context): Node {
  if (found.kind === "parameter") fail("macro-code", `undefined constant ${found.name}`, path.span);
  if (found.kind !== "nominal" || !namesVariadicParameter(path, context)) return memberValue(found, context);
  const { keys, args } = found;
  const elements = args.map((arg) => typeValue(arg, context));
  return keys ? namedTuple(keys.map((key, index) => namedArgument(key, elements[index]))) : tuple(elements);
}

/** The `T` of `Tuple(*T)` or `NamedTuple(**T)` is seen as a literal of types. */
function namesVariadicParameter({ names, global }: Path, { site: { scope } }: Context): boolean {
  if (global || names.length > 1 || scope.freeVars.has(names[0])) return false;
  return scope.owner.definition.typeParams.some(
    ({ name, splat }) => name === names[0] && (splat || scope.owner.keys !== null),
  );
}
