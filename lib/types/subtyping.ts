import { ancestorsOf, descendsFrom } from "./hierarchy.js";
import type { TypeTable } from "./table.js";
import { hasNoValue, type NominalType, type Type } from "./type.js";

/**
 * Whether every value of `sub` is a `sup`, as `is_a?` and variables see it: generic arguments are invariant.
 * A class on the right covers its subclasses, with or without a `+`. The relation is reflexive and transitive.
 */
export function isSubtype(types: TypeTable, sub: Type, sup: Type): boolean {
  if (sub === sup || hasNoValue(sub)) return true;
  if (sub.kind === "alias") return sub.target !== null && isSubtype(types, sub.target, sup);
  if (sub.kind === "union") return sub.members.every((member) => isSubtype(types, member, sup));
  switch (sup.kind) {
    case "alias":
      return sup.target !== null && isSubtype(types, sub, sup.target);
    case "union":
      return sup.members.some((member) => isSubtype(types, sub, member));
    case "virtual":
      return isSubtype(types, sub, sup.base);
    case "metaclass":
      return sub.kind === "metaclass" && isClassSubtype(types, sub.instance, sup.instance);
    case "nominal":
      return isNominalSubtype(types, sub, sup) || types.rules.conformances.some((rule) => rule(sub, sup));
    default:
      return false;
  }
}

function isClassSubtype(types: TypeTable, sub: Type, sup: Type): boolean {
  const [child, parent] = [types.devirtualize(sub), types.devirtualize(sup)];
  if (child === parent || parent === types.builtins.object) return true;
  if (parent.kind !== "nominal" || parent.definition.isModule) return false;
  if (child.kind === "union") return parent.definition === types.builtins.union || parent === types.builtins.value;
  return child.kind === "nominal" && isNominalSubtype(types, child, parent);
}

function isNominalSubtype(types: TypeTable, sub: Type, sup: NominalType): boolean {
  if (sup === types.builtins.object) return sub.kind !== "number";
  if (sub.kind === "virtual") return isNominalSubtype(types, sub.base, sup);
  if (sub.kind === "metaclass") {
    return ancestorsOf(types, sub).some(
      (one) => one === sup || (sup.bare && one.kind === "nominal" && one.definition === sup.definition),
    );
  }
  if (sub.kind !== "nominal" || !descendsFrom(sub.definition, sup.definition)) return false;
  if (sup.bare || !sup.definition.type.bare || sub === sup) return true;
  if (types.isStructural(sup.definition)) return !sub.bare && isStructuralSubtype(types, sub, sup);
  return ancestorsOf(types, sub).includes(sup);
}

function isStructuralSubtype(types: TypeTable, sub: NominalType, sup: NominalType): boolean {
  if (sub.args.length !== sup.args.length) return false;
  if (sup.definition === types.builtins.proc) {
    const last = sup.args.length - 1;
    const paramsAgree = sup.args.every(
      (arg, index) => index === last || types.devirtualize(arg) === types.devirtualize(sub.args[index]),
    );
    const [given, wanted] = [sub.args[last], sup.args[last]];
    return (
      paramsAgree &&
      (wanted === types.builtins.nil || hasNoValue(given) || types.virtualOf(given) === types.virtualOf(wanted))
    );
  }
  return sup.args.every((wanted, index) => {
    const at = sup.keys && sub.keys ? sub.keys.indexOf(sup.keys[index]) : index;
    return at >= 0 && isSubtype(types, sub.args[at], wanted);
  });
}
