import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { genericSelf } from "../../types/hierarchy.js";
import { displayName, plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { membersOf, type NominalType, type Type } from "../../types/type.js";
import type { AliasDeclaration } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { withHeirs } from "../family.js";
import { isRecursiveAlias } from "../lookup/aliases.js";
import { isStaticArray } from "../lookup/generic-instances.js";
import { resolveAlias } from "../lookup/type-expressions.js";
import { instanceVariablesOf } from "../variables/instance-variables.js";

/** A struct that holds ever larger instances of itself is followed only this far. */
const DEEPEST = 8;

export function checkStruct(state: Declarations, definition: Definition): void {
  if (definition.kind !== "struct" || !definition.span) return;
  const self = genericSelf(state.types, definition);
  const route = routeTo(state, self, (type) => type === self, new Set());
  if (route) refuse(`recursive struct ${plainName(definition.type)} detected`, route, definition.span);
}

export function checkAlias(state: Declarations, alias: AliasDeclaration): void {
  const target = resolveAlias(state, alias);
  if (!isRecursiveAlias(state, alias)) return;
  const members = membersOf(target);
  for (const member of members) {
    const route = member.kind === "nominal" && routeTo(state, member, (type) => type === member, new Set());
    if (route) refuse(`recursive struct ${alias.fullName} detected (recursive aliases are structs)`, route, alias.span);
  }
}

function refuse(message: string, route: readonly string[], span: Span): never {
  return fail("recursive-struct", message, span, {
    notes: [`A struct holds its variables in place, so it cannot contain itself: ${route.join(" -> ")}`],
    fix: { message: "Make one of these types a class." },
  });
}

/** The variables through which the value `holder` contains a type that `isGoal`. */
function routeTo(
  state: Declarations,
  holder: NominalType,
  isGoal: (type: Type) => boolean,
  seen: Set<Type>,
): string[] | null {
  if (!holder.definition.isValueType || seen.has(holder) || holder.depth > DEEPEST) return null;
  seen.add(holder);
  for (const { label, type } of partsOf(state, holder)) {
    for (const held of membersOf(type).flatMap((member) => casesOf(state, member))) {
      const rest = isGoal(held) ? [] : routeTo(state, held, isGoal, seen);
      if (rest) return [label, ...rest];
    }
  }
  return null;
}

function partsOf(state: Declarations, holder: NominalType): { label: string; type: Type }[] {
  const { tuple, namedTuple } = state.types.builtins;
  if (
    holder.definition === tuple ||
    holder.definition === namedTuple ||
    isStaticArray(state.types, holder.definition)
  ) {
    return holder.args.map((type) => ({ label: displayName(holder), type }));
  }
  return [...instanceVariablesOf(state, holder).values()].map(({ name, type }) => ({
    label: `\`${name} : ${displayName(type)}\``,
    type,
  }));
}

/** The structs that a variable of this type may hold. */
function casesOf({ types }: Declarations, type: Type): NominalType[] {
  const base = type.kind === "virtual" ? type.base : type;
  if (base.kind !== "nominal" || base.definition.kind === "class") return [];
  if (type.kind !== "virtual" && !base.definition.isModule) return [base];
  const structs = [...withHeirs([base.definition])].filter((heir) => heir.kind === "struct");
  return structs.map((heir) => genericSelf(types, heir)).filter((heir) => base.unbound || isSubtype(types, heir, base));
}
