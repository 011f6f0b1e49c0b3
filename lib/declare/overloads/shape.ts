import type { Arg, Def } from "../../syntax/ast.js";

/** A def's parameters by the way in which a call reaches them. */
export interface Shape {
  readonly positional: readonly Arg[];
  /** Null also for a bare `*`. */
  readonly splat: Arg | null;
  readonly namedOnly: readonly Arg[];
  readonly fewest: number;
  readonly most: number;
  readonly takesBlock: boolean;
}

export function shapeOf(def: Def): Shape {
  const { params, splatIndex } = def;
  const positional = splatIndex === null ? params : params.slice(0, splatIndex);
  const splat = splatIndex !== null && params[splatIndex].name !== "" ? params[splatIndex] : null;
  const required = positional.filter((param) => !param.defaultValue).length;
  // `*rest : Int32` needs at least one argument.
  const needsOne = splat?.restriction && splat.restriction.kind !== "Splat" && required === positional.length;
  return {
    positional,
    splat,
    namedOnly: splatIndex === null ? [] : params.slice(splatIndex + 1),
    fewest: required + (needsOne ? 1 : 0),
    most: splat ? Infinity : positional.length,
    takesBlock: def.yieldArity !== null || def.blockParam !== null,
  };
}
