import type { Declarations } from "../declarations.js";
import { declarationScope, fileOf } from "../lookup/scopes.js";
import type { Method } from "../members.js";
import { isAsStrict } from "../overloads/strictness.js";

type NewMethod = Omit<Method, "id" | "previous">;

/** Puts a method among its overloads, strictest first, or in the place of the one that it redefines. */
export function addMethod(state: Declarations, given: NewMethod): Method {
  const { def, owner, side, visibility, annotations, primitive, writtenVisibility } = given;
  const table = state.contentsOf(owner).methods(side);
  const overloads = table.get(def.name) ?? [];
  const { place, previous } = findPlace(state, given, overloads);
  const id = state.nextMethodId++;
  const method: Method = { id, def, owner, side, visibility, annotations, primitive, writtenVisibility, previous };
  table.set(state.types.journal, def.name, overloads.toSpliced(place, previous ? 1 : 0, method));
  return method;
}

function findPlace(
  state: Declarations,
  method: NewMethod,
  overloads: readonly Method[],
): { place: number; previous: Method | null } {
  if (overloads.length === 0) return { place: 0, previous: null };
  const scope = declarationScope(state.types, method.owner);
  const file = privateFile(state, method);
  for (const [place, other] of overloads.entries()) {
    const otherFile = privateFile(state, other);
    // A file's private methods come before the public ones, and neither replaces the other.
    if (file !== null && otherFile === null) return { place, previous: null };
    if (file !== otherFile || !isAsStrict(state, scope, method.def, other.def)) continue;
    return { place, previous: isAsStrict(state, scope, other.def, method.def) ? other : null };
  }
  return { place: overloads.length, previous: null };
}

function privateFile({ types }: Declarations, { owner, visibility, def }: NewMethod): string | null {
  return owner === types.main && visibility === "private" ? fileOf(def.span) : null;
}
