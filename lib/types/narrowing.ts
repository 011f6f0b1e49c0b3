// Narrowing gives unmerged unions, and `untyped` when nothing is left.
import { flatMap } from "../lists.js";
import { includersOf, subclassesOf } from "./hierarchy.js";
import { isSubtype } from "./subtyping.js";
import type { TypeTable } from "./table.js";
import { isInstanceOf, membersOf, nominalOf, type NominalType, type Type } from "./type.js";

/** The part of `type` that passes `is_a?(wanted)`. */
export function narrowTo(types: TypeTable, type: Type, wanted: Type): Type {
  if (isSubtype(types, type, wanted)) return type;
  return types.union(
    flatMap(membersOf(type), (member) => {
      if (isSubtype(types, member, wanted)) return [member];
      return flatMap(membersOf(wanted), (one) => overlap(types, member, one));
    }),
  );
}

function overlap(types: TypeTable, member: Type, wanted: Type): Type[] {
  if (isSubtype(types, member, wanted)) return [member];
  if (!isOpen(member)) return [];
  const isWhole =
    wanted.kind === "metaclass" || (nominalOf(wanted)?.bare === false && !nominalOf(wanted)?.definition.isModule);
  if (isSubtype(types, wanted, member) && (isWhole || (member.kind === "nominal" && !nominalOf(wanted)?.bare))) {
    return [types.virtualOf(wanted)];
  }
  return casesOf(types, member).flatMap((one) => overlap(types, one, wanted));
}

/** Whether values of other types hide behind this one. */
export function isOpen(type: Type): boolean {
  if (type.kind === "metaclass") return type.instance.kind === "virtual";
  return type.kind === "virtual" || (type.kind === "nominal" && (type.definition.isModule || type.bare));
}

/** The types directly below an open type, each covering its own subclasses. */
export function casesOf(types: TypeTable, type: Type): Type[] {
  if (type.kind === "metaclass") return casesOf(types, type.instance).map((one) => types.metaclass(one));
  const nominal = nominalOf(type) as NominalType;
  if (nominal.definition.isModule) return includersOf(types, nominal).map((one) => types.virtualOf(one));
  return (nominal.bare ? nominal.definition.instances : subclassesOf(types, nominal)).map((one) =>
    types.virtualOf(one),
  );
}

/** The part of `type` that may fail `is_a?(unwanted)`. A virtual type loses no single subclass. */
export function narrowAway(types: TypeTable, type: Type, unwanted: Type): Type {
  return types.union(membersOf(type).filter((member) => !isSubtype(types, member, unwanted)));
}

/** A proc that is taken for one that returns Nil has that type from then on. */
export function withProcsAs(types: TypeTable, type: Type, wanted: Type): Type {
  const isProc = (one: Type): boolean => isInstanceOf(one, types.builtins.proc);
  if (!membersOf(type).some(isProc)) return type;
  const procs = membersOf(wanted).filter(isProc);
  return types.union(
    membersOf(type).map((member) =>
      procs.includes(member) ? member : (procs.find((proc) => isSubtype(types, member, proc)) ?? member),
    ),
  );
}

export function truthyPart(types: TypeTable, type: Type): Type {
  return types.union(membersOf(type).filter((member) => member !== types.builtins.nil));
}

export function falseyPart(types: TypeTable, type: Type): Type {
  const { nil, bool } = types.builtins;
  return types.union(
    flatMap(membersOf(type), (member) => {
      if (member.kind === "nominal" && member.definition.isModule)
        return [nil, bool].filter((one) => isSubtype(types, one, member));
      return member === nil || member === bool ? [member] : [];
    }),
  );
}
