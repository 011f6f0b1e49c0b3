// The laws, which the property tests check: merging is commutative, associative and idempotent, NoReturn is its
// identity, and each operand is a subtype of the result.
import { superclassOf } from "./hierarchy.js";
import { isSubtype } from "./subtyping.js";
import type { TypeTable } from "./table.js";
import { membersOf, nominalOf, type NominalType, type Type } from "./type.js";

/** The type that Crystal gives to a value that may come from any of `operands`. */
export function merge(types: TypeTable, operands: readonly Type[]): Type {
  let alike = 1;
  while (alike < operands.length && operands[alike] === operands[0]) alike++;
  if (alike === operands.length) return operands[0];
  const listed = types.union(operands);
  // As in Crystal, a union that meets only NoReturn stays as it is, even when it came unmerged from narrowing.
  if (listed.kind !== "union" || operands.every((operand) => operand === listed || operand.id <= types.untyped.id))
    return listed;
  return mergeMembers(types, listed);
}

/** Collapses the members of a union that Crystal does not keep apart. */
export function mergeMembers(types: TypeTable, listed: Type, mergesSiblings = types.rules.mergesSiblings): Type {
  if (listed.kind !== "union" || listed.members.every((member) => standsAlone(types, member))) return listed;
  const key = `${listed.id}${mergesSiblings}`;
  let merged = types.mergeCache.get(key);
  if (!merged) {
    let kept: Type[] = [];
    for (const member of listed.members) kept = absorb(types, kept, member, mergesSiblings);
    merged = types.union(kept);
    types.mergeCache.set(key, merged);
  }
  return merged;
}

/** A type such as Int32 or String, with no parent to merge into and no arguments to merge. */
function standsAlone({ builtins }: TypeTable, type: Type): boolean {
  if (type.kind !== "nominal") return false;
  const { superclass, typeParams } = type.definition;
  return superclass !== null && typeParams.length === 0 && builtins.isRoot(superclass.definition);
}

function absorb(types: TypeTable, kept: readonly Type[], member: Type, mergesSiblings: boolean): Type[] {
  for (const other of kept) {
    const joined = join(types, other, member, mergesSiblings);
    if (joined)
      return absorb(
        types,
        kept.filter((one) => one !== other),
        joined,
        mergesSiblings,
      );
  }
  return [...kept, member];
}

/** The single type that stands for both, if there is one. */
function join(types: TypeTable, left: Type, right: Type, mergesSiblings: boolean): Type | null {
  if (left === right) return left;
  if (left.kind === "metaclass" && right.kind === "metaclass") {
    const [first, second] = [nominalOf(left.instance), nominalOf(right.instance)];
    const joined = first && second && joinClasses(types, first, second, mergesSiblings);
    return joined && types.metaclass(joined);
  }
  if (coversAsModule(types, left, right)) return left;
  if (coversAsModule(types, right, left)) return right;
  const [first, second] = [nominalOf(left), nominalOf(right)];
  if (!first || !second) return null;
  if (first.definition === second.definition && types.isStructural(first.definition))
    return joinStructures(types, first, second);
  return joinClasses(types, first, second, mergesSiblings);
}

function coversAsModule(types: TypeTable, module: Type, other: Type): boolean {
  const nominal = nominalOf(module);
  return nominal !== null && (nominal.definition.isModule || nominal.bare) && isSubtype(types, other, module);
}

function joinClasses(types: TypeTable, left: NominalType, right: NominalType, mergesSiblings: boolean): Type | null {
  const lineage = lineageOf(types, right);
  const ancestor = lineageOf(types, left).find((one) => lineage.includes(one));
  if (!ancestor || !(mergesSiblings || ancestor === left || ancestor === right)) return null;
  return types.virtualOf(ancestor);
}

function lineageOf(types: TypeTable, type: NominalType): NominalType[] {
  const lineage: NominalType[] = [];
  for (
    let one: NominalType | null = type;
    one && !types.builtins.isRoot(one.definition);
    one = superclassOf(types, one)
  ) {
    if (!one.bare) lineage.push(one);
  }
  return lineage;
}

function joinStructures(types: TypeTable, left: NominalType, right: NominalType): Type | null {
  if (left.bare || right.bare || left.args.length !== right.args.length) return null;
  if (left.definition === types.builtins.proc) {
    const [first, second] = [left.args[left.args.length - 1], right.args[right.args.length - 1]];
    if (first.kind === "noReturn" && isSubtype(types, left, right)) return right;
    return second.kind === "noReturn" && isSubtype(types, right, left) ? left : null;
  }
  const places = left.args.map((_, index) => (left.keys && right.keys ? right.keys.indexOf(left.keys[index]) : index));
  if (places.includes(-1)) return null;
  const args = left.args.map((arg, index) => merge(types, [arg, right.args[places[index]]]));
  return types.instantiate(left.definition, args, left.keys);
}

/** The members of `merged` that stand for two or more different classes of `operands`, none of which is the parent. */
export function siblingMerges(
  types: TypeTable,
  operands: readonly Type[],
  merged: Type,
): { parent: Type; siblings: Type[] }[] {
  const listed = membersOf(types.union(operands));
  return membersOf(merged).flatMap((parent) => {
    const isVirtual = types.devirtualize(parent) !== parent;
    if (!isVirtual || listed.some((one) => types.devirtualize(one) === types.devirtualize(parent))) return [];
    return [{ parent, siblings: listed.filter((one) => isSubtype(types, one, parent)) }];
  });
}
