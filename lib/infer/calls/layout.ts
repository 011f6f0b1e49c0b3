import type { Arg, Signature } from "../../syntax/ast.js";

export const DOUBLE_SPLAT = -1;

export type Misfit =
  | { readonly problem: "count" }
  | { readonly problem: "missing" | "unknown" | "repeated"; readonly names: readonly string[] };

/** For each argument, the index of the parameter that takes it; or why the arguments do not fit. */
export function layOut(signature: Signature, count: number, argNames: readonly string[]): number[] | Misfit {
  const { params, splatIndex, doubleSplat } = signature;
  const positional = count - argNames.length;
  const slots = splatIndex ?? params.length;
  if (positional > slots && !hasOpenSplat(signature)) {
    const unnamed = params
      .slice(slots + 1)
      .filter(({ defaultValue, externalName }) => !defaultValue && !argNames.includes(externalName));
    return unnamed.length > 0
      ? { problem: "missing", names: unnamed.map((param) => param.externalName) }
      : { problem: "count" };
  }
  const layout: number[] = [];
  for (let at = 0; at < positional; at++) layout.push(at < slots ? at : slots);
  if (splatIndex === null && argNames.length === 0 && count === slots) return layout;
  const unknown: string[] = [];
  for (const name of argNames) {
    const at = params.findIndex((param, index) => index !== splatIndex && param.externalName === name);
    if (at >= 0 && layout.includes(at)) return { problem: "repeated", names: [name] };
    if (at < 0 && !doubleSplat) unknown.push(name);
    layout.push(at < 0 ? DOUBLE_SPLAT : at);
  }
  const missing = params.filter((param, at) => at !== splatIndex && !param.defaultValue && !layout.includes(at));
  if (missing.length > 0) {
    const isPositional = argNames.length === 0 && params.indexOf(missing[0]) < slots;
    return isPositional
      ? { problem: "count" }
      : { problem: "missing", names: missing.map((param) => param.externalName) };
  }
  if (unknown.length > 0)
    return { problem: "unknown", names: unknown.filter((name) => !params.some((param) => param.name === name)) };
  const starved = splatIndex !== null && needsValue(params[splatIndex]) && !layout.includes(splatIndex);
  return starved ? { problem: "count" } : layout;
}

/** A bare `*` only marks where the named parameters begin. */
export function hasOpenSplat({ params, splatIndex }: Signature): boolean {
  return splatIndex !== null && params[splatIndex].name !== "";
}

/** `*values : Int32` wants at least one value; `*values : *T` does not. */
export function needsValue({ restriction }: Arg): boolean {
  return restriction !== null && restriction.kind !== "Splat" && restriction.kind !== "DoubleSplat";
}
