import { fail } from "../../diagnostics/diagnostic.js";
import { membersOf, type Type } from "../../types/type.js";
import type { AliasDeclaration } from "../contents.js";
import type { AliasProgress, Declarations } from "../declarations.js";

type ResolveTarget = (alias: AliasDeclaration) => Type;

/** The target of an alias, as written. While a recursive alias is being resolved, it stands for itself. */
export function aliasTarget(state: Declarations, alias: AliasDeclaration, resolveTarget: ResolveTarget): Type {
  if (alias.resolved) return alias.resolved;
  const progress = progressOf(state, alias);
  if (progress.target) return progress.target;
  if (progress.isResolving) return (progress.recursive ??= state.types.openAlias(alias.fullName));
  progress.isResolving = true;
  let target: Type;
  try {
    target = resolveTarget(alias);
  } finally {
    progress.isResolving = false;
  }
  const members = membersOf(target);
  const isOwnMember = (one: AliasProgress): boolean => one.recursive !== null && members.includes(one.recursive);
  if (isOwnMember(progress) || progress.waiting.some((waiting) => isOwnMember(progressOf(state, waiting)))) {
    fail("invalid-type", `infinite recursive definition of alias ${alias.fullName}`, alias.span);
  }
  // In `A = Int32 | B` and `B = Array(A)`, reached from B, the members of A are unknown until B is done.
  if (members.some((member) => member.kind === "alias")) return postpone(state, alias, progress, target);
  progress.target = target;
  if (progress.recursive) {
    state.types.closeAlias(progress.recursive, target);
    for (const waiting of progress.waiting.splice(0)) aliasTarget(state, waiting, resolveTarget);
  }
  return target;
}

export function isRecursiveAlias(state: Declarations, alias: AliasDeclaration): boolean {
  return progressOf(state, alias).recursive !== null;
}

function postpone(state: Declarations, alias: AliasDeclaration, progress: AliasProgress, target: Type): Type {
  const members = membersOf(target);
  for (const other of state.aliases.values()) {
    if (other.recursive && members.includes(other.recursive)) other.waiting.push(alias);
  }
  return (progress.recursive ??= state.types.openAlias(alias.fullName));
}

function progressOf(state: Declarations, alias: AliasDeclaration): AliasProgress {
  let progress = state.aliases.get(alias);
  if (!progress) {
    state.aliases.set(alias, (progress = { isResolving: false, recursive: null, waiting: [], target: null }));
  }
  return progress;
}
