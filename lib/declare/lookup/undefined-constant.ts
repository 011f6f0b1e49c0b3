import { type Details, fail } from "../../diagnostics/diagnostic.js";
import { closestName } from "../../diagnostics/suggest.js";
import type { Path } from "../../syntax/ast.js";
import { nominalOf, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { isMissingConstant, libraryDefining } from "../files/standard-library.js";
import type { Constant, Scope } from "../members.js";
import { pathText, visibleNames } from "./names.js";

type Find = (path: Path) => Type | Constant | null;

export function refusePath(state: Declarations, path: Path, scope: Scope, find: Find): never {
  const prefix = (length: number): Path => ({ ...path, names: path.names.slice(0, length) });
  let known = 0;
  while (known < path.names.length - 1 && find(prefix(known + 1))) known++;
  const missing = path.names.slice(0, known + 1).join("::");
  const library = libraryDefining(missing);
  const hasLibrary = library !== null && state.preludeFiles.resolve(library, null) !== null;
  if (!hasLibrary && isMissingConstant(missing)) {
    fail("not-supported", `Loupe does not support ${missing}, which is part of Crystal's library`, path.span);
  }
  const holder = known > 0 ? find(prefix(known)) : path.global ? state.types.main.type : scope.owner;
  const owner = holder && holder.kind !== "constant" ? nominalOf(holder)?.definition : undefined;
  const closest = owner ? closestName(path.names[known], visibleNames(state, owner, known === 0)) : null;
  const details = hasLibrary
    ? { fix: { message: `add \`require "${library}"\` first` } }
    : suggestion(path, known, closest);
  return fail("undefined-constant", `undefined constant ${pathText(path)}`, path.span, details);
}

function suggestion(path: Path, index: number, closest: string | null): Details {
  if (closest === null) return {};
  const replacement = pathText({ ...path, names: path.names.with(index, closest) });
  return { fix: { message: `Did you mean '${replacement}'?`, edit: { span: path.span, replacement } } };
}
