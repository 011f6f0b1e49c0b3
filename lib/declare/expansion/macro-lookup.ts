import { fail } from "../../diagnostics/diagnostic.js";
import { acceptsCall, refuseCall } from "../../macros/expander.js";
import type { Call, Def } from "../../syntax/ast.js";
import type { Definition } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import { nominalOf, type Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import { fileOf } from "../lookup/scopes.js";
import type { MacroMember } from "../members.js";
import { shapeOf } from "../overloads/shape.js";

export function findMacro(state: Declarations, type: Type, call: Call, orTopLevel: boolean): MacroMember | null {
  const { name } = call;
  if (!state.macroNames.has(name)) return null;
  const isClassSide = type.kind === "metaclass";
  const refused: MacroMember[] = [];
  for (const owner of searchOrder(state, type, call, orTopLevel)) {
    const contents = state.contentsOf(owner);
    const macros = (contents.macros.get(name) ?? []).filter((member) => isInSight(state, member, call));
    const accepted = macros.find((member) => hasMacroSplat(call) || acceptsCall(member.macro, call));
    if (accepted) return checkVisible(accepted, type, call);
    refused.push(...macros);
    const methods = (isClassSide && owner !== state.types.main ? contents.classMethods : contents.instanceMethods).get(
      name,
    );
    if (methods && (refused.length === 0 || methods.some(({ def }) => mayAccept(def, call)))) return null;
  }
  return refused.length > 0 ? refuseCall(refused.map(({ macro }) => macro), call) : null;
}

function searchOrder({ types }: Declarations, type: Type, call: Call, orTopLevel: boolean): Definition[] {
  const owner = call.global ? types.main : nominalOf(type.kind === "metaclass" ? type.instance : type)?.definition;
  const order = owner ? lineOf(owner) : [];
  if (!orTopLevel || owner === types.main) return order;
  // A module has no superclass, yet `getter` and its like work in it.
  if (!owner || owner.isModule) order.push(...lineOf(types.builtins.object.definition));
  return [...order, ...lineOf(types.main)];
}

function isInSight({ types }: Declarations, { owner, visibility, macro }: MacroMember, call: Call): boolean {
  return owner !== types.main || visibility !== "private" || fileOf(macro.span) === fileOf(call.span);
}

function checkVisible(member: MacroMember, type: Type, call: Call): MacroMember {
  if (member.visibility !== "private" || !call.receiver) return member;
  const receiver = plainName(type.kind === "metaclass" ? type.instance : type);
  return fail("private-reference", `private macro '${call.name}' called for ${receiver}`, call.nameSpan);
}

/** The number of arguments in `name(*{{LIST}})` is known only once they are expanded. */
function hasMacroSplat(call: Call): boolean {
  return call.args.some((arg) => arg.kind === "Splat" && arg.value.kind === "MacroExpression");
}

function mayAccept(def: Def, call: Call): boolean {
  const { fewest, most } = shapeOf(def);
  const spreads = call.args.some((arg) => arg.kind === "Splat" || arg.kind === "DoubleSplat");
  return spreads || (call.args.length <= most && call.args.length + call.namedArgs.length >= fewest);
}
