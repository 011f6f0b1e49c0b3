// Errors that can be judged only when all types have settled, and only in code that the program can reach.
import { CompileError, fail } from "../diagnostics/diagnostic.js";
import type { Instance } from "./instance.js";
import { traceOf } from "./state/solver.js";
import type { Unit } from "./state/unit.js";
import type { World } from "./state/world.js";
import { forEachNode, reachableInstances } from "./walk.js";

export function checkSettled(world: World, root: Instance): void {
  if (!world.mayHaveLateErrors && !world.mayHaveRecursiveBlocks) return;
  const inlined = new Map<Instance, "open" | "done">();
  for (const instance of reachableInstances(root)) {
    if (!instance.typing.body) continue;
    forEachNode(instance.typing.body, (node) => {
      if (node.kind === "Unreachable" && node.error)
        throw new CompileError([{ ...node.error, trace: traceOf(instance as Unit) }]);
    });
    if (instance.yields && world.mayHaveRecursiveBlocks) checkInlining(instance, inlined);
  }
}

function checkInlining(instance: Instance, states: Map<Instance, "open" | "done">): void {
  if (states.has(instance) || !instance.typing.body) return;
  states.set(instance, "open");
  forEachNode(instance.typing.body, (node) => {
    if (node.kind !== "Call") return;
    for (const { instance: callee } of node.targets) {
      if (states.get(callee) === "open") {
        fail(
          "recursive-block",
          "recursive block expansion: blocks that yield are always inlined, and this call leads to an infinite inlining",
          node.span,
          {
            fix: { message: "Capture the block, as in `&block : T ->`, and pass it on with `&block`." },
            trace: traceOf(instance as Unit),
          },
        );
      }
      if (callee.yields) checkInlining(callee, states);
    }
  });
  states.set(instance, "done");
}
