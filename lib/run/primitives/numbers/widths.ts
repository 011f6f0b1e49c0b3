import type { Type } from "../../../types/type.js";
import type { Site } from "../../primitive.js";
import { toInteger } from "../../representation/tags.js";
import type { Integer } from "../../values.js";

export interface IntegerWidth {
  readonly bits: number;
  /** Keeps the low bits, as the wrapping operators do. */
  readonly wrap: (value: bigint) => Integer;
  /** Raises OverflowError unless the value fits. */
  readonly check: (value: Integer) => Integer;
}

/** Of the integer type that the site gives. */
export function integerWidth({ services, result }: Site): IntegerWidth {
  const kind = services.types.builtins.numberKindOf(result) ?? "i128";
  const bits = Number(kind.slice(1));
  const signed = kind.startsWith("i");
  const lowest = signed ? -(2 ** (bits - 1)) : 0;
  const beyond = 2 ** (signed ? bits - 1 : bits);
  return {
    bits,
    wrap: (value) => toInteger(signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)),
    check: (value) =>
      value >= lowest && value < beyond ? value : services.raise("OverflowError", "Arithmetic overflow"),
  };
}

export function isFloat32({ services }: Site, type: Type | null): boolean {
  return services.types.builtins.numberKindOf(type) === "f32";
}

/** Makes a function of doubles round its result to the site's result type. */
export function rounded<Args extends unknown[]>(
  site: Site,
  compute: (...args: Args) => number,
): (...args: Args) => number {
  return isFloat32(site, site.result) ? (...args) => Math.fround(compute(...args)) : compute;
}
