// Nearley runs postprocessors on dead ends too, so ours only record a derivation. The builders then run once, in source
// order, on the one that won: they may push onto lists and throw errors.
import type { Span } from "../source.js";
import type { Token } from "../tokens/token.js";
import { builders } from "./grammar.generated.js";
import type { CompiledRule } from "./tables.js";

export class Derivation {
  constructor(readonly rule: CompiledRule, readonly children: readonly (Derivation | Token)[]) {}
}

export function buildTree(root: Derivation): unknown {
  let end = 0;

  // Lists hang down the left side and have no bound, so that side is a loop; the nesting limit bounds the recursion.
  function build(top: Derivation): unknown {
    const spine: Derivation[] = [];
    let leftmost: Derivation | Token = top;
    for (; leftmost instanceof Derivation; leftmost = leftmost.children[0]) spine.push(leftmost);
    const { source, start } = leftmost;
    end = leftmost.end;
    let value: unknown = leftmost;
    for (let level = spine.length - 1; level >= 0; level--) {
      const { rule, children } = spine[level];
      const slots = rule[1];
      const args: unknown[] = [null, null, null, null, null, null, null];
      args[slots[0]] = value;
      for (let index = 1; index < children.length; index++) {
        const child = children[index];
        if (child instanceof Derivation) args[slots[index]] = build(child);
        else {
          args[slots[index]] = child;
          end = child.end;
        }
      }
      const span: Span = { source, start, end };
      value = rule[3] < 0 ? args[1] : builders[rule[3]](span, args[1], args[2], args[3], args[4], args[5], args[6]);
    }
    return value;
  }

  return build(root);
}
