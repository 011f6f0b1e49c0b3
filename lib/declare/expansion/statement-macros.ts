import type { LocalNames } from "../../macros/context.js";
import type { MacroSite } from "../../macros/expander.js";
import type { Call, Node } from "../../syntax/ast.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { nominalOf, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { scopeOf } from "../lookup/scopes.js";
import { AS_RESTRICTION, tryType } from "../lookup/type-expressions.js";
import type { MacroMember } from "../members.js";
import type { TopLevelExpansion } from "../program.js";
import { expandMacro } from "./macro-calls.js";
import { findMacro } from "./macro-lookup.js";

export type BodyContext = "file" | "enum";

/** The expansion of a statement in the body of `owner`; null when it is neither macro code nor a call of a macro. */
export function expandStatement(
  state: Declarations, node: Node, owner: Definition, locals: LocalNames, context: BodyContext,
): Node | null {
  const siteFor = (type: Type): MacroSite => ({
    scope: scopeOf(state.types, nominalOf(type) ?? owner.type),
    type,
    method: null,
    locals,
    context,
  });
  switch (node.kind) {
    case "MacroExpression": case "MacroIf": case "MacroFor": case "MacroVerbatim":
      return recordExpansion(state, node.span, owner.type, state.expander.expandInline(node, siteFor(owner.type)));
    case "Call": {
      const found = findStatementMacro(state, node, owner);
      if (!found) return null;
      const expansion = expandMacro(state, found.member, node, siteFor(found.type), siteFor(owner.type));
      return recordExpansion(state, node.span, found.type, expansion, { member: found.member, within: owner });
    }
    default: return null;
  }
}

export function findStatementMacro(
  state: Declarations,
  call: Call,
  owner: Definition,
): { member: MacroMember; type: Type } | null {
  const { types } = state;
  const { receiver } = call;
  if (!state.macroNames.has(call.name) || (receiver && receiver.kind !== "Path")) return null;
  const type = receiver ? tryType(state, receiver, scopeOf(types, owner.type), AS_RESTRICTION) : owner.type;
  const member = type && findMacro(state, types.metaclass(type), call, !receiver);
  return type && member && { member, type };
}

export function recordExpansion(
  state: Declarations, call: Span, type: Type, expansion: Node, called?: TopLevelExpansion["called"],
): Node {
  const { source } = expansion.span;
  // The value of `@x = some_macro` is expanded once more for each guess that it takes part in.
  if (isUserCode(call) && (state.isDeclaring || !state.expansions.some((known) => known.call === call))) {
    state.types.journal.push(state.expansions, { call, type, called, text: source.expansion ? source.text : "" });
  }
  return expansion;
}
