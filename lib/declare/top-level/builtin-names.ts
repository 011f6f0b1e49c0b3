import type { Type } from "../../types/type.js";
import type { Definition } from "../../types/definition.js";
import type { Declarations } from "../declarations.js";

/** Those about machine code are accepted and have no effect. */
export const BUILTIN_ANNOTATIONS = [
  "AlwaysInline",
  "CallConvention",
  "Deprecated",
  "Experimental",
  "Extern",
  "Flags",
  "Link",
  "Naked",
  "NoInline",
  "Packed",
  "Primitive",
  "Raises",
  "ReturnsTwice",
  "TargetFeature",
  "ThreadLocal",
];

/** Names what exists before the prelude is read, and gives the types that it had to define for that. */
export function nameBuiltins(state: Declarations): Definition[] {
  const { types } = state;
  const name = (text: string, meaning: Type): void =>
    state.contentsOf(types.main).names.set(types.journal, text, { meaning, isPrivate: false });
  const annotations = BUILTIN_ANNOTATIONS.map((text) => types.define("annotation", text, types.main, []));
  for (const definition of [...types.builtins.all, ...annotations]) name(definition.name, definition.type);
  name("NoReturn", types.noReturn);
  name("Void", types.builtins.nil);
  return annotations;
}
