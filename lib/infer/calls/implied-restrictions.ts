// As in Crystal, a parameter that a method stores straight into a variable is restricted to that variable's type,
// so `def initialize(@size)` autocasts a literal and reports a wrong argument at the call.
import type * as ast from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import type { Type } from "../../types/type.js";
import type { Candidate } from "../lookup.js";
import type { Typer } from "../state/typer.js";

export function impliedType({ program }: Typer, { method, owner }: Candidate, param: ast.Arg): Type | null {
  const { def, side } = method;
  if (owner.bare || owner.definition.isModule || !isUserCode(def.span)) return null;
  if (param === def.doubleSplat || def.params.indexOf(param) === def.splatIndex) return null;
  for (const statement of def.body.kind === "Expressions" ? def.body.body : [def.body]) {
    if (statement.kind === "Call" && statement.name === "super") continue;
    if (statement.kind !== "Assign" || (statement.target.kind === "Var" && statement.target.name === param.name)) return null;
    const { target, value } = statement;
    if (value.kind !== "Var" || value.name !== param.name) continue;
    if (target.kind === "ClassVar") return program.classVariable(owner.definition, target.name)?.type ?? null;
    if (target.kind === "InstanceVar" && side === "instance") return program.instanceVariables(owner).get(target.name)?.type ?? null;
  }
  return null;
}
