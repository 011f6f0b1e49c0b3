import type { Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { recordExpansion } from "../expansion/statement-macros.js";
import { scopeOf } from "../lookup/scopes.js";
import type { MacroMember, Method } from "../members.js";
import type { Body } from "./body.js";

/** Expands the hooks of `holder` in the body of `target`. */
export function runHooks(
  body: Body,
  holder: Definition,
  name: string,
  target: Definition,
  cause: Span,
  added: Method | null = null,
): void {
  for (const hook of body.state.contentsOf(holder).hooks.get(name) ?? []) runHook(body, hook, target, cause, added);
}

export function runInheritedHooks(body: Body, heir: Definition, cause: Span): void {
  for (let parent = heir.superclass; parent; parent = parent.definition.superclass) {
    runHooks(body, parent.definition, "inherited", heir, cause);
  }
}

export function runHook(body: Body, hook: MacroMember, target: Definition, cause: Span, added: Method | null): void {
  const { state } = body;
  const { type } = target;
  const expansion = state.expander.expandHook(hook.macro, added, cause, {
    scope: scopeOf(state.types, type),
    type,
    method: null,
    locals: new Set(),
  });
  recordExpansion(state, cause, type, expansion);
  body.nest(target, cause, (inner) => inner.declare(expansion));
}
