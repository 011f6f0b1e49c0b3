// Objects made in earlier REPL entries keep their variables, so a later entry may only add what they can do without.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Definition } from "../../types/definition.js";
import { displayName, plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { Declarations } from "../declarations.js";
import { withHeirs } from "../family.js";
import { isInherited, type Layout, layoutOf } from "../variables/layout.js";
import { currentType } from "../variables/variable-types.js";

export function checkLiveObjects(state: Declarations, definition: Definition, before: Layout): void {
  const { types } = state;
  const layout = layoutOf(state, definition);
  const owner = plainName(definition.type);
  const isLive = (): boolean => [...withHeirs([definition])].some(state.hasLiveObjects);
  for (const { name, type: recorded, span } of layout.values()) {
    const type = currentType(types, recorded, null);
    const known = before.get(name);
    const earlier = known && currentType(types, known.type, null);
    if ((earlier ? earlier === type : isSubtype(types, types.builtins.nil, type)) || !isLive()) continue;
    if (earlier) {
      const change = `from ${displayName(earlier)} to ${displayName(type)}`;
      fail(
        "live-objects",
        `can't change the type of instance variable '${name}' of ${owner} ${change}`,
        span,
        {
          notes: [`Objects of ${owner} already exist, and hold it as ${displayName(earlier)}.`],
          fix: { message: "Use another name for the variable, or start afresh with .reset" },
        },
      );
    }
    fail("live-objects", `can't add the non-nilable instance variable '${name}' to ${owner}`, span, {
      notes: [`Objects of ${owner} already exist, and would have no value for it.`],
      fix: { message: `Declare it as \`${name} : ${displayName(type)} | Nil\`, or start afresh with .reset` },
    });
  }
  for (const { name, span } of before.values()) {
    if (layout.has(name) || !isInherited(state, definition, name) || !isLive()) continue;
    fail("live-objects", `can't move instance variable '${name}' of ${owner} to a superclass`, span, {
      notes: [`Objects of ${owner} already exist, and hold a variable of their own by that name.`],
    });
  }
}
