// `a, *b = list` and `|(a, *b)|` in macro code.
import { fail } from "../diagnostics/diagnostic.js";
import type { Node } from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { className } from "./inspection.js";
import { NIL, tuple } from "./values.js";

export function elementsToUnpack(value: Node, place: Span): readonly Node[] {
  if ("elements" in value) return value.elements;
  return fail("macro-code", `undefined macro method '${className(value)}#[]'`, place);
}

/** One value for each target: a splat takes the surplus, and a target that is left over gets nil. */
export function spread(values: readonly Node[], isSplat: readonly boolean[]): Node[] {
  const splatIndex = isSplat.indexOf(true);
  const surplus = Math.max(-1, values.length - isSplat.length);
  return isSplat.map((splat, index) => {
    if (splat) return tuple(values.slice(index, index + surplus + 1));
    return values[splatIndex >= 0 && index > splatIndex ? index + surplus : index] ?? NIL;
  });
}
