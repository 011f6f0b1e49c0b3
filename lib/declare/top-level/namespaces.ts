// Where a declared name goes, and what is already there.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Path, Visibility } from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Definition, DefinitionKind, TypeParameter } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import type { Type } from "../../types/type.js";
import type { Meaning } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { nameWithin, ownName } from "../lookup/names.js";
import { fileKey } from "../lookup/scopes.js";
import { describeSort, resolveAlias } from "../lookup/type-expressions.js";
import type { Constant } from "../members.js";
import type { Body } from "./body.js";

export interface Slot {
  readonly namespace: Definition;
  readonly name: string;
  readonly span: Span;
  readonly isPrivate: boolean;
  readonly existing: Meaning | null;
}

/** Namespaces on the way that do not exist yet become modules. */
export function slotFor(body: Body, path: Path, visibility: Visibility, sort: "type" | "constant" = "type"): Slot {
  const { state } = body;
  const { span, names } = path;
  let namespace = path.global ? state.types.main : body.owner;
  for (let length = 1; length < names.length; length++) {
    const name = names[length - 1];
    const found = resolved(
      state,
      length === 1
        ? findOutermost(state, namespace, path, sort)
        : (ownName(state, namespace, name, span)?.meaning ?? null),
    );
    namespace = found
      ? asNamespace(found, span)
      : createType(state, { namespace, name, span, isPrivate: false, existing: null }, "module", []);
  }
  const name = names[names.length - 1];
  const isPrivate = visibility === "private";
  const isFilePrivate = isPrivate && namespace === state.types.main;
  const named = isFilePrivate
    ? state.contentsOf(namespace).fileNames.get(fileKey(name, span))
    : ownName(state, namespace, name, span);
  return { namespace, name, span, isPrivate, existing: named?.meaning ?? null };
}

/** As in Crystal, `class Tools::Saw` inside a module makes a Tools there rather than reach the one at the top level. */
function findOutermost(state: Declarations, owner: Definition, path: Path, sort: "type" | "constant"): Meaning | null {
  const found = nameWithin(state, owner, path.names[0], path.span);
  const { namespace } = owner;
  if (found || !namespace || (namespace === state.types.main && sort === "type")) return found ?? null;
  return findOutermost(state, namespace, path, sort);
}

function resolved(state: Declarations, meaning: Meaning | null): Type | Constant | null {
  return meaning?.kind === "aliasDeclaration" ? resolveAlias(state, meaning) : meaning;
}

function asNamespace(found: Type | Constant, span: Span): Definition {
  if (found.kind === "nominal" && found.definition.type === found) return found.definition;
  const name = found.kind === "constant" ? found.name : plainName(found);
  return fail("invalid-declaration", `can't declare type inside ${describeSort(found)} ${name}`, span);
}

export function fillSlot(state: Declarations, { namespace, name, span, isPrivate }: Slot, meaning: Meaning): void {
  const { journal, main } = state.types;
  const contents = state.contentsOf(namespace);
  if (isPrivate && namespace === main) contents.fileNames.set(journal, fileKey(name, span), { meaning, isPrivate });
  else contents.names.set(journal, name, { meaning, isPrivate });
  state.batch.constantNames.add(name);
}

export function createType(
  state: Declarations,
  slot: Slot,
  kind: DefinitionKind,
  typeParams: readonly TypeParameter[],
): Definition {
  const { namespace, span } = slot;
  if (namespace.kind === "enum" || namespace.kind === "annotation") {
    fail("invalid-declaration", `can't declare type inside ${namespace.kind} ${namespace.fullName}`, span);
  }
  const definition = state.types.define(kind, slot.name, namespace, typeParams);
  definition.span = span;
  const contents = state.contentsOf(definition);
  contents.facts = { ...contents.facts, isPrivate: slot.isPrivate };
  fillSlot(state, slot, definition.type);
  state.batch.created.add(definition);
  return definition;
}

/** The type that a definition reopens; null when it is new. */
export function reopenedType(state: Declarations, slot: Slot, kind: DefinitionKind): Definition | null {
  const found = resolved(state, slot.existing);
  if (!found) return null;
  if (found.kind === "nominal" && found.definition.kind === kind) return found.definition;
  const labels =
    found.kind === "nominal" && found.definition.span
      ? [{ span: found.definition.span, message: "first declared here" }]
      : [];
  return fail("redefinition", `${slot.name} is not a ${kind}, it's a ${describeSort(found)}`, slot.span, { labels });
}
