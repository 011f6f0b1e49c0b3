// As in Crystal, a parameter that a method stores straight into a variable is restricted to that variable's type,
// so `def initialize(@size)` autocasts a literal and reports a wrong argument at the call.
import type * as ast from "../../syntax/ast.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import { genericSelf } from "../../types/hierarchy.js";
import { isUnbound, nominalOf, type Type } from "../../types/type.js";
import type { Candidate } from "../lookup.js";
import type { Typer } from "../state/typer.js";

export function impliedType({ program }: Typer, { method, owner }: Candidate, param: ast.Arg): Type | null {
  const { def, side } = method;
  if (owner.definition.isModule || !isUserCode(def.span)) return null;
  if (param === def.doubleSplat || def.params.indexOf(param) === def.splatIndex) return null;
  for (const statement of def.body.kind === "Expressions" ? def.body.body : [def.body]) {
    if (statement.kind === "Call" && statement.name === "super") continue;
    if (statement.kind !== "Assign" || (statement.target.kind === "Var" && statement.target.name === param.name))
      return null;
    const { target, value } = statement;
    if (value.kind !== "Var" || value.name !== param.name) continue;
    if (target.kind === "ClassVar") return program.classVariable(owner.definition, target.name)?.type ?? null;
    if (target.kind === "InstanceVar" && side === "instance")
      return (
        program.instanceVariables(owner.bare ? genericSelf(program.types, owner.definition) : owner).get(target.name)
          ?.type ?? null
      );
  }
  return null;
}

/** Writes a type as a restriction. Its type parameters stay free; each known part is a name that `names` resolves. */
export function restrictionFor(type: Type, span: Span, names: Map<string, Type>): ast.Node {
  const named = (name: string): ast.Path => ({ kind: "Path", names: [name], global: false, span });
  const known = (part: Type): ast.Path => {
    names.set(`%${part.id}`, part);
    return named(`%${part.id}`);
  };
  if (type.kind === "parameter") return named(type.name);
  if (!isUnbound(type)) return known(type);
  if (type.kind === "union")
    return { kind: "Union", types: type.members.map((member) => restrictionFor(member, span, names)), span };
  const generic = nominalOf(type);
  if (!generic || generic.keys) return { kind: "Underscore", span };
  return {
    kind: "Generic",
    name: known(generic.definition.type),
    args: generic.args.map((arg) => restrictionFor(arg, span, names)),
    namedArgs: [],
    span,
  };
}
