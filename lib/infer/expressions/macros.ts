import type { MacroMember } from "../../declare/members.js";
import type * as ast from "../../syntax/ast.js";
import { nominalOf, type Type } from "../../types/type.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { typeNode } from "./expression.js";

export function typeInlineMacro(typer: Typer, node: ast.InlineMacro | ast.MacroLiteral): TypedNode {
  const site = typer.expansionSite();
  const owner = nominalOf(site.type.kind === "metaclass" ? site.type.instance : site.type);
  // The expansion may list subclasses or instance variables, which the REPL can add to.
  if (owner && typer.types.journal.isOpen && !typer.types.isStructural(owner.definition))
    typer.world.solver.watch(owner.definition, typer.unit);
  return typeExpansion(
    typer,
    node,
    typer.memo.get(node, () => typer.program.expandInline(node, site)),
    site.type,
  );
}

/** Types the expansion if `call` names a macro; otherwise null. */
export function typeMacroCall(typer: Typer, call: ast.Call): TypedNode | null {
  const found = typer.world.methodOnlyCalls.has(call) ? null : findMacro(typer, call);
  if (!found) return null;
  const here = typer.expansionSite();
  const owner = found.receiver && nominalOf(found.receiver);
  const site = owner ? { ...here, type: owner, scope: { ...here.scope, owner } } : here;
  return typeExpansion(
    typer,
    call,
    typer.memo.get(call, () => typer.program.expandMacro(found.macro, call, site, here)),
    site.type,
  );
}

function findMacro(typer: Typer, call: ast.Call): { macro: MacroMember; receiver: Type | null } | null {
  const { program, context, types } = typer;
  if (call.receiver) {
    const named = call.receiver.kind === "Path" ? program.findPath(call.receiver, context.scope) : null;
    if (!named || named.kind === "constant" || named.kind === "number") return null;
    const macro = program.findMacro(types.metaclass(named), call, false);
    return macro && { macro, receiver: named };
  }
  const scoped = typer.withScope !== null && !call.global ? typer.findLocal(typer.withScope, call.span) : null;
  const macro =
    (scoped && program.findMacro(scoped.sharedType, call, false)) ??
    program.findMacro((call.global ? null : context.selfType) ?? types.main.type, call, true);
  return macro && { macro, receiver: null };
}

function typeExpansion(typer: Typer, { span }: ast.Node, expanded: ast.Node, macroType: Type): TypedNode {
  const body = typeNode(typer, expanded);
  const remark: TypedNode = {
    kind: "Remark",
    body,
    about: { kind: "expansion", expanded, macroType },
    type: body.type,
    span,
  };
  return body.kind === "Literal" ? { ...body, remark } : remark;
}
