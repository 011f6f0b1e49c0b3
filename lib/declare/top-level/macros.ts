import { fail } from "../../diagnostics/diagnostic.js";
import { replacesMacro } from "../../macros/expander.js";
import type { Macro, Visibility } from "../../syntax/ast.js";
import { fileOf } from "../lookup/scopes.js";
import type { MacroMember } from "../members.js";
import type { Body } from "./body.js";

const HOOK_PARAMETERS = new Map([
  ["inherited", 0], ["included", 0], ["extended", 0], ["finished", 0], ["method_added", 1], ["method_missing", 1],
]);

export function declareMacro(body: Body, macro: Macro, visibility: Visibility): void {
  const { state, owner } = body;
  const { batch, types: { journal, main } } = state;
  const { name } = macro;
  const member: MacroMember = { macro, owner, visibility, annotations: body.takeAnnotations() };
  const { hooks, macros } = state.contentsOf(owner);
  const wanted = HOOK_PARAMETERS.get(name);
  if (wanted !== undefined && macro.params.length !== wanted) {
    fail(
      "invalid-declaration",
      `wrong number of parameters for macro '${name}' (given ${macro.params.length}, expected ${wanted})`,
      macro.nameSpan,
    );
  }
  batch.methodNames.add(name);
  if (name === "finished") {
    batch.finishedHooks.push(member);
  } else if (wanted !== undefined) {
    hooks.set(journal, name, [...(hooks.get(name) ?? []), member]);
  } else {
    const fileKept = (one: MacroMember): string | null =>
      owner === main && one.visibility === "private" ? fileOf(one.macro.span) : null;
    const overloads = macros.get(name) ?? [];
    const place = overloads.findIndex(
      (other) => fileKept(other) === fileKept(member) && replacesMacro(macro, other.macro),
    );
    const extended = fileKept(member) === null ? [...overloads, member] : [member, ...overloads];
    macros.set(journal, name, place >= 0 ? overloads.with(place, member) : extended);
    state.macroNames.add(name);
    batch.macroNames.add(name);
  }
}
