import type { Method, OwnedMethod } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import { layOut } from "../infer/calls/layout.js";
import { takesBlock } from "../infer/calls/site.js";
import type { Arg } from "../syntax/ast.js";
import { ancestorsOf, genericSelf } from "../types/hierarchy.js";
import { candidatesIn } from "../infer/lookup.js";
import { narrowTo } from "../types/narrowing.js";
import { hasNoValue, nominalOf, type NominalType, type Type } from "../types/type.js";
import { restrictionType } from "./restriction-types.js";

/** The inherited methods, nearest first, of whose calls `method` takes some. `owner` is its type with any arguments. */
export function overriddenBy(
  program: Program,
  method: Method,
  owner: NominalType = genericSelf(program.types, method.owner),
): OwnedMethod[] {
  const { types } = program;
  const { def } = method;
  const inherited = ancestorsOf(types, method.side === "class" ? types.metaclass(owner) : owner).slice(1);
  const typeOf = ({ restriction }: Arg, holder: NominalType): Type | null =>
    restrictionType(program, restriction, { owner: holder, self: owner });
  return candidatesIn(program, inherited, def.name).filter(({ method: { def: other }, owner: holder }) => {
    const count = other.splatIndex ?? other.params.length;
    const named = other.params.slice(count + 1).map(({ externalName }) => externalName);
    if (takesBlock(other) !== takesBlock(def) || !Array.isArray(layOut(def, count + named.length, named))) return false;
    return other.params.slice(0, Math.min(count, def.splatIndex ?? count)).every((param, at) => {
      const [wanted, given] = [typeOf(param, holder), typeOf(def.params[at], owner)];
      return (
        !wanted ||
        !given ||
        [narrowTo(types, wanted, given), narrowTo(types, given, wanted)].some((shared) => !hasNoValue(shared))
      );
    });
  });
}

/** The same, with the type arguments of the receiver of a call. */
export function overriddenFor(program: Program, method: Method, selfType: Type | null): OwnedMethod[] {
  const self = selfType && nominalOf(selfType.kind === "metaclass" ? selfType.instance : selfType);
  if (!self) return [];
  const owner = ancestorsOf(program.types, self).find((one) => nominalOf(one)?.definition === method.owner);
  return overriddenBy(program, method, owner?.kind === "nominal" ? owner : self);
}
