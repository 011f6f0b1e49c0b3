import { fail, unlessRefused } from "../../diagnostics/diagnostic.js";
import { flatMap } from "../../lists.js";
import type { Generic, Node, Path, TypeOf, Union } from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { mergeMembers, siblingMerges } from "../../types/merging.js";
import { plainName } from "../../types/names.js";
import { isInstanceOf, membersOf, nominalOf, type Type } from "../../types/type.js";
import type { AliasDeclaration } from "../contents.js";
import type { Declarations } from "../declarations.js";
import type { Constant, Scope } from "../members.js";
import { aliasTarget, isRecursiveAlias } from "./aliases.js";
import { evaluateInteger } from "./constant-math.js";
import { applyArguments, asElement, checkArgumentCount, isStaticArray, refuseStaticSize } from "./generic-instances.js";
import { findMeaning, pathText } from "./names.js";
import { scopeOf } from "./scopes.js";
import { checkStorable } from "./storable.js";
import { spreads, substitute } from "./substitution.js";
import { refusePath } from "./undefined-constant.js";

export interface Reading {
  /** False keeps `Circle | Square` as written. Generic arguments always merge. */
  readonly merges: boolean;
  /** Which parts must be storable. Parents and aliases may name `Comparable(Number)`; restrictions, `Int | Nil` too. */
  readonly checks: "all" | "unions" | "none";
  /** Absent where `typeof` is not allowed. */
  readonly typeOf?: (node: TypeOf) => Type;
}

export const AS_DECLARED: Reading = { merges: true, checks: "unions" };
export const AS_RESTRICTION: Reading = { merges: false, checks: "none" };

export function findPath(state: Declarations, path: Path, scope: Scope): Type | Constant | null {
  const meaning = findMeaning(state, path, scope, (alias) => resolveAlias(state, alias));
  return meaning?.kind === "aliasDeclaration" ? resolveAlias(state, meaning) : meaning;
}

export function resolvePath(state: Declarations, path: Path, scope: Scope): Type | Constant {
  return findPath(state, path, scope) ?? refusePath(state, path, scope, (prefix) => findPath(state, prefix, scope));
}

/** A type by its full name, private or not. */
export function findTopLevelType(state: Declarations, fullName: string): Type {
  return fullName.split("::").reduce<Type>((holder, name) => {
    const meaning =
      holder.kind === "nominal" ? state.contentsOf(holder.definition).names.get(name)?.meaning : undefined;
    if (!meaning || meaning.kind === "constant") throw new Error(`there is no type ${fullName}`);
    return meaning.kind === "aliasDeclaration" ? resolveAlias(state, meaning) : meaning;
  }, state.types.main.type);
}

export function resolveAlias(state: Declarations, alias: AliasDeclaration): Type {
  const { types } = state;
  const target = aliasTarget(state, alias, (pending) => {
    const written = resolveType(state, pending.target, scopeOf(types, pending.scope.type), {
      merges: false,
      checks: "unions",
    });
    if (written.kind === "union" && isUserCode(pending.target.span)) noteMerge(state, pending.target.span, written.members);
    return isRecursiveAlias(state, pending) && written.kind === "union"
      ? mergeMembers(types, types.virtualOf(written))
      : written;
  });
  return isRecursiveAlias(state, alias) ? target : substitute(types, target, null);
}

export function resolveType(state: Declarations, node: Node, scope: Scope, reading: Reading): Type {
  const { types } = state;
  switch (node.kind) {
    case "Path": return asType(resolvePath(state, node, scope), node);
    case "Union": return resolveUnion(state, node, scope, reading);
    case "Generic": return resolveGeneric(state, node, scope, reading);
    case "Metaclass": return types.metaclass(types.devirtualize(resolveType(state, node.instance, scope, reading)));
    case "ProcNotation": {
      const inputs = resolveArguments(state, node.inputs, scope, reading, types.builtins.proc);
      const output = node.output
        ? resolveArguments(state, [node.output], scope, reading, types.builtins.proc)[0]
        : types.builtins.nil;
      return types.proc(inputs.map((input) => asElement(types, input)), asElement(types, output));
    }
    case "TypeOf": return reading.typeOf?.(node) ?? fail("invalid-type", "can't use 'typeof' here", node.span);
    case "Underscore": return fail("invalid-type", "can't use underscore as generic type argument", node.span);
    case "Expressions":
      return node.body.length === 1 ? resolveType(state, node.body[0], scope, reading) : refuseNode(node);
    case "Self": case "Var":
      if (node.kind === "Var" && node.name !== "self") return refuseNode(node);
      return scope.self ?? fail("invalid-type", "there's no self in this scope", node.span);
    default: return refuseNode(node);
  }
}

/** Null where `resolveType` would fail. */
export function tryType(state: Declarations, node: Node, scope: Scope, reading: Reading): Type | null {
  if (node.kind !== "Path") return unlessRefused(() => resolveType(state, node, scope, reading));
  const found = tryPath(state, node, scope);
  return found?.kind === "constant" ? null : found;
}

/** Like `tryType` for a restriction, where a number or a numeric constant may stand as a generic's argument. */
export function tryArgument(state: Declarations, node: Node, scope: Scope): Type | null {
  const isNumeric =
    node.kind === "NumberLiteral" || (node.kind === "Path" && tryPath(state, node, scope)?.kind === "constant");
  return isNumeric
    ? unlessRefused(() => resolveArgument(state, node, scope, AS_RESTRICTION))
    : tryType(state, node, scope, AS_RESTRICTION);
}

export function tryPath(state: Declarations, path: Path, scope: Scope): Type | Constant | null {
  return unlessRefused(() => findPath(state, path, scope));
}

function refuseNode(node: Node): never {
  if (node.kind === "LowLevel") fail("not-supported", `Loupe does not support \`${node.construct}\``, node.span);
  return fail("invalid-type", `${print(node)} is not a type`, node.span);
}

function asType(found: Type | Constant, path: Path): Type {
  return found.kind === "constant"
    ? fail("invalid-type", `${pathText(path)} is not a type, it's a constant`, path.span)
    : found;
}

function resolveUnion(state: Declarations, node: Union, scope: Scope, reading: Reading): Type {
  const { types } = state;
  const written = node.types.map((member) => {
    const type = resolveType(state, member, scope, reading);
    if (reading.checks !== "none") checkStorable(state, type, "in unions", member.span);
    return type;
  });
  return reading.merges ? noteMerge(state, node.span, written) : types.union(written);
}

/** Gives the merged type, and records for the teaching tools where siblings merge. */
function noteMerge({ types, declaredMerges }: Declarations, span: Span, written: readonly Type[]): Type {
  const members = written.map((member) => types.virtualOf(member));
  const merged = mergeMembers(types, types.union(members));
  const isSmaller = membersOf(merged).length < members.length;
  if (isSmaller && isUserCode(span) && siblingMerges(types, members, merged).length > 0) {
    const isNew = !declaredMerges.some((known) => known.span === span && known.merged === merged);
    if (isNew) types.journal.push(declaredMerges, { span, written, merged });
  }
  return merged;
}

function resolveGeneric(state: Declarations, node: Generic, scope: Scope, reading: Reading): Type {
  const { types } = state;
  const named = asType(resolvePath(state, node.name, scope), node.name);
  const definition = nominalOf(named)?.definition;
  if (!definition || !nominalOf(named)?.bare) {
    return fail("invalid-type", `${plainName(named)} is not a generic type, it's a ${describeSort(named)}`, node.span);
  }
  if (definition === types.builtins.namedTuple) {
    if (node.args.length > 0) fail("invalid-type", "can only instantiate NamedTuple with named arguments", node.span);
    const values = resolveArguments(state, node.namedArgs.map((arg) => arg.value), scope, reading, definition);
    return types.namedTuple(node.namedArgs.map((arg) => arg.name), values.map((value) => asElement(types, value)));
  }
  if (node.namedArgs.length > 0) fail("invalid-type", "can only use named arguments with NamedTuple", node.span);
  if (!node.args.some((arg) => arg.kind === "Splat")) checkArgumentCount(definition, node.args.length, node);
  const size = isStaticArray(types, definition) ? node.args[1] : undefined;
  if (size?.kind === "NumberLiteral" && size.numberKind.startsWith("f")) {
    refuseStaticSize(size.value, "an integer", node);
  }
  const args = resolveArguments(state, node.args, scope, reading, definition);
  const keepsAsWritten =
    definition === types.builtins.union &&
    !reading.merges &&
    !args.some((arg) => spreads(arg) || arg.kind === "number");
  return keepsAsWritten && args.length > 0 ? types.union(args) : applyArguments(types, definition, args, node);
}

function resolveArguments(
  state: Declarations,
  nodes: readonly Node[],
  scope: Scope,
  outer: Reading,
  generic: Definition,
): Type[] {
  const { types } = state;
  const { array, union, proc } = types.builtins;
  const reading = outer.merges ? outer : { ...outer, merges: true };
  const holdsValues = generic === array || generic === union || types.isStructural(generic);
  const isChecked = outer.checks === "all" || (outer.checks === "unions" && holdsValues);
  // Crystal words it differently in an expression and in a declaration.
  const asArgument = outer.checks === "all" ? "as generic type argument" : "as a generic type argument";
  const use = generic === union ? "in unions" : generic === proc ? "as proc argument" : asArgument;
  return flatMap(nodes, (node) => {
    if (node.kind === "Splat") return spreadArgument(state, resolveType(state, node.value, scope, reading), node);
    const arg = resolveArgument(state, node, scope, reading);
    if (isChecked) checkStorable(state, arg, use, node.span);
    return [arg];
  });
}

function resolveArgument(state: Declarations, node: Node, scope: Scope, reading: Reading): Type {
  const { types } = state;
  const found = node.kind === "Path" ? resolvePath(state, node, scope) : null;
  if (found && found.kind !== "constant") return found;
  if (!found && node.kind !== "NumberLiteral") return resolveType(state, node, scope, reading);
  const { value, kind } = evaluateInteger(state, node, scope, null);
  return types.numberArgument(value, types.builtins.numberType(kind));
}

function spreadArgument({ types }: Declarations, type: Type, node: Node): readonly Type[] {
  if (type.kind === "parameter") return [types.parameter(type.owner, `*${type.name}`)];
  const name = plainName(type);
  if (isInstanceOf(type, types.builtins.tuple)) return type.args;
  return fail("invalid-type", `argument to splat must be a tuple type, not ${name}`, node.span);
}

/** The last word of "Foo is not a class, it's a module". */
export function describeSort(meaning: Type | Constant): string {
  if (meaning.kind === "virtual") return describeSort(meaning.base);
  if (meaning.kind !== "nominal") return meaning.kind === "noReturn" ? "type" : meaning.kind;
  const { kind, type } = meaning.definition;
  return type.bare ? `generic ${kind}` : kind;
}
