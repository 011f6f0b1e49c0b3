import type { Arg, Def } from "../../syntax/ast.js";
import type { Declarations } from "../declarations.js";
import type { Scope } from "../members.js";
import { RestrictionOrder } from "./restriction-order.js";
import { type Shape, shapeOf } from "./shape.js";

/**
 * Whether a call should try `first` no later than `second`. When that holds both ways the two have the same
 * signature, as `f(x)` and `f(x, y = 1)` do in Crystal, and the later one replaces the earlier.
 */
export function isAsStrict(state: Declarations, scope: Scope, first: Def, second: Def): boolean {
  const [one, other] = [shapeOf(first), shapeOf(second)];
  if (one.takesBlock !== other.takesBlock || other.fewest > one.most) return false;
  if (one.fewest > other.most) return true;
  if (gathersMore(first, second)) return false;
  const order = new RestrictionOrder(state, scope, first, second);
  const isWithin = (param: Arg, counterpart: Arg): boolean =>
    order.isWithin(param.restriction, counterpart.restriction);
  if (
    !one.positional.every(
      (param, index) => index >= other.positional.length || isWithin(param, other.positional[index]),
    )
  ) {
    return false;
  }
  if (one.splat && other.splat && first.splatIndex === second.splatIndex && !isWithin(one.splat, other.splat)) {
    return false;
  }
  const [named, otherNamed] = [requiredNamed(one), requiredNamed(other)];
  const isMatched = (param: Arg): boolean =>
    otherNamed.some((counterpart) => counterpart.externalName === param.externalName && isWithin(param, counterpart));
  if (named.length !== otherNamed.length || !named.every(isMatched)) return false;
  return !first.doubleSplat || !second.doubleSplat || isWithin(first.doubleSplat, second.doubleSplat);
}

export function isStricter(state: Declarations, scope: Scope, first: Def, second: Def): boolean {
  return isAsStrict(state, scope, first, second) && !isAsStrict(state, scope, second, first);
}

/** A splat that the other def lacks, or has only further right, makes a def the looser one. */
function gathersMore(first: Def, second: Def): boolean {
  if (first.doubleSplat && !second.doubleSplat) return true;
  if (first.splatIndex === null) return false;
  if (second.splatIndex === null || first.splatIndex < second.splatIndex) return true;
  return first.params[first.splatIndex].name !== "" && second.params[second.splatIndex].name === "";
}

function requiredNamed(shape: Shape): Arg[] {
  return shape.namedOnly.filter((param) => !param.defaultValue);
}
