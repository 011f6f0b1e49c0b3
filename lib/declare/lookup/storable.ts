import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../syntax/source.js";
import { plainName } from "../../types/names.js";
import { membersOf, nominalOf, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";

/** The part of `type` that is too broad for a variable to hold, such as `Object`, `Int` or a bare generic. */
export function unstorablePart(state: Declarations, type: Type): Type | undefined {
  return membersOf(type).find((member) => {
    const nominal = nominalOf(member);
    if (!nominal || !(nominal.bare || state.types.builtins.isRoot(nominal.definition))) return false;
    return !state.rules.isAlsoStorable(member);
  });
}

/** `use` reads as in "can't use Int in unions yet". */
export function checkStorable(state: Declarations, type: Type, use: string, span: Span): void {
  const part = unstorablePart(state, type);
  if (part) fail("type-too-broad", `can't use ${plainName(part)} ${use} yet, use a more specific type`, span);
}
