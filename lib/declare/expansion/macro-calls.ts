import { acceptsCall, type MacroSite, refuseCall } from "../../macros/expander.js";
import type { Call, Node } from "../../syntax/ast.js";
import type { Declarations } from "../declarations.js";
import type { MacroMember } from "../members.js";

/** Expanding the arguments can change their number, and with it the overload. */
export function expandMacro(state: Declarations, member: MacroMember, written: Call, site: MacroSite, caller: MacroSite): Node {
  const call = state.expander.expandArguments(written, caller);
  const overloads = (state.contentsOf(member.owner).macros.get(call.name) ?? []).map(({ macro }) => macro);
  const macro = [member.macro, ...overloads].find((one) => acceptsCall(one, call)) ?? refuseCall(overloads, call);
  return state.expander.expandCall(macro, call, site);
}
