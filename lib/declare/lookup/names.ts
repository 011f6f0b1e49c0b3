// Finds what a path means. Resolving aliases takes type expressions, so the caller supplies that step.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Path } from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { ancestorsOf } from "../../types/hierarchy.js";
import { nominalOf, type NominalType, type Type } from "../../types/type.js";
import type { AliasDeclaration, Meaning, Named } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import type { Scope } from "../members.js";
import { fileKey } from "./scopes.js";

export function pathText(path: Path): string {
  return (path.global ? "::" : "") + path.names.join("::");
}

/** A name declared in `owner` itself, as seen from the file of `span`. */
export function ownName(state: Declarations, owner: Definition, name: string, span: Span): Named | undefined {
  const { names, fileNames } = state.contentsOf(owner);
  return (fileNames.size > 0 ? fileNames.get(fileKey(name, span)) : undefined) ?? names.get(name);
}

export function findMeaning(
  state: Declarations, path: Path, scope: Scope, resolveAlias: (alias: AliasDeclaration) => Type,
): Meaning | null {
  let meaning = findFirst(state, path, scope);
  for (let index = 1; meaning && index < path.names.length; index++) {
    if (meaning.kind === "constant") return null;
    const holder = meaning.kind === "aliasDeclaration" ? resolveAlias(meaning) : meaning;
    const owner = nominalOf(holder.kind === "metaclass" ? holder.instance : holder)?.definition;
    const named = owner && inheritedName(state, owner, path.names[index], path.span);
    if (named?.isPrivate) fail("private-reference", `private constant ${pathText(path)} referenced`, path.span);
    meaning = named?.meaning ?? null;
  }
  return meaning;
}

function findFirst(state: Declarations, path: Path, scope: Scope): Meaning | null {
  const { types } = state;
  const [name] = path.names;
  if (path.global) return inheritedName(state, types.main, name, path.span)?.meaning ?? null;
  const freeVar = scope.freeVars.get(name);
  if (freeVar) return freeVar;
  const { owner } = scope;
  if (owner.definition.typeParams.some((param) => param.name === name)) return types.argumentNamed(owner, name) ?? null;
  for (let namespace: Definition | null = owner.definition; namespace; namespace = namespace.namespace) {
    const found =
      nameWithin(state, namespace, name, path.span) ??
      (namespace === owner.definition && inheritedArgument(state, owner, name));
    if (found) return found;
  }
  return null;
}

/** What a name means inside one type, its namespaces aside. The type's own name comes before what it inherits. */
export function nameWithin(state: Declarations, owner: Definition, name: string, span: Span): Meaning | undefined {
  const isOwnName = owner.name === name && owner.namespace !== null && !ownName(state, owner, name, span);
  return isOwnName ? owner.type : inheritedName(state, owner, name, span)?.meaning;
}

/** In `class Names < Array(String)`, T is String. */
function inheritedArgument({ types }: Declarations, owner: NominalType, name: string): Type | undefined {
  for (const ancestor of ancestorsOf(types, owner)) {
    const argument = ancestor.kind === "nominal" && ancestor.args.length > 0 && types.argumentNamed(ancestor, name);
    if (argument) return argument;
  }
  return undefined;
}

function inheritedName(state: Declarations, owner: Definition, name: string, span: Span): Named | undefined {
  const own = ownName(state, owner, name, span);
  if (own) return own;
  for (let index = owner.includes.length - 1; index >= 0; index--) {
    const included = inheritedName(state, owner.includes[index].definition, name, span);
    if (included) return included;
  }
  return owner.superclass ? inheritedName(state, owner.superclass.definition, name, span) : undefined;
}

/** Every name that could stand first in a path, or, without `withNamespaces`, after `owner::`. */
export function visibleNames(state: Declarations, owner: Definition, withNamespaces: boolean): string[] {
  const own = lineOf(owner).flatMap((ancestor) => state.contentsOf(ancestor).names.names());
  return withNamespaces && owner.namespace ? [...own, ...visibleNames(state, owner.namespace, true)] : own;
}
