import type { Callable, Factory, Frame, Key } from "../nodes/code.js";
import { Slot, Step } from "../plan/step.js";
import { BLANKS, FrameLayout } from "./frame-layout.js";
import type { PrivateCopies } from "./private-copies.js";
import { entryOf, select } from "./selection.js";

/** V8 gives a larger object literal a hash table instead of fields. */
const MOST_FIELDS = 120;

/** Builds a plan from private copies of its nodes, over frames that are objects. */
export function buildHot(params: readonly Slot[], body: Step, copies: PrivateCopies): Callable {
  const layout = new FrameLayout(params, body);
  const { keys, newFrame } = frameOf(layout, copies);
  const { nodes, root } = listNodes(entryOf(params, body, newFrame), layout, keys);
  const factories = copies.copy(nodes.map((node) => node.factory));
  nodes.forEach((node, index) => {
    node.code = factories[index](
      ...(node.operands.map((operand) => (operand instanceof HotNode ? operand.code : operand)) as never[]),
    );
  });
  return root.code as Callable;
}

function frameOf(layout: FrameLayout, copies: PrivateCopies): { keys: readonly Key[]; newFrame: () => Frame } {
  const blanks = layout.kinds.map((kind) => BLANKS[kind]);
  if (blanks.length <= MOST_FIELDS) return copies.frameMaker(blanks);
  const template = [...blanks, null];
  return { keys: [...blanks.keys()], newFrame: () => template.slice() as unknown as Frame };
}

class HotNode {
  code: unknown = null;

  constructor(readonly factory: Factory, readonly operands: readonly unknown[]) {}
}

/** The nodes that need a copy, children first. */
function listNodes(entry: Step, layout: FrameLayout, keys: readonly Key[]): { nodes: HotNode[]; root: HotNode } {
  const keyOf = (slot: Slot): Key => keys[layout.indexOf(slot)];
  const nodes: HotNode[] = [];
  const reads = new Map<Key, HotNode>();
  const visit = (planned: Step): unknown => {
    const step = select(planned, layout);
    const factory = step.node as Factory;
    // A constant gathers no feedback, and every read of one field gathers the same.
    if (step.isConstant) return factory(step.operands[0] as never);
    const readKey = step.slotRead && keyOf(step.slotRead);
    if (readKey !== null && reads.has(readKey)) return reads.get(readKey);
    const node = new HotNode(factory, step.operands.map((operand) => {
      if (operand instanceof Step) return visit(operand);
      return operand instanceof Slot ? keyOf(operand) : operand;
    }));
    if (readKey !== null) reads.set(readKey, node);
    nodes.push(node);
    return node;
  };
  return { root: visit(entry) as HotNode, nodes };
}
