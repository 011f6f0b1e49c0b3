import type { Instance } from "./instance.js";
import type { TypedNode } from "./typed-tree.js";

/** The nodes directly inside `node`, in order of evaluation. A proc's body belongs to its own instance. */
function childrenOf(node: TypedNode): readonly TypedNode[] {
  const present = (...nodes: readonly (TypedNode | null | undefined)[]): TypedNode[] =>
    nodes.filter((one) => one !== null && one !== undefined);
  switch (node.kind) {
    case "Sequence":
      return node.body;
    case "WriteVariable":
    case "WriteGlobal":
    case "Not":
    case "IsA":
    case "Cast":
    case "Jump":
      return [node.value];
    case "ReadField":
      return [node.object];
    case "WriteField":
      return [node.object, node.value];
    case "If":
      return [node.condition, node.then, node.else];
    case "And":
    case "Or":
      return [node.left, node.right];
    case "While":
      return [node.condition, node.body];
    case "Labelled":
    case "Remark":
      return [node.body];
    case "Try":
      return present(node.body, ...node.rescues.map(({ body }) => body), node.else, node.ensure);
    case "Call":
      return [...present(node.receiver), ...node.args, ...present(node.block?.body)];
    case "Yield":
      return [...present(node.scope), ...node.args];
    case "Tuple":
    case "ArrayLiteral":
      return node.elements;
    case "TupleElement":
      return [node.tuple];
    case "Concatenation":
      return node.parts;
    default:
      return [];
  }
}

/** Visits parents before their children, without recursion. */
export function forEachNode(root: TypedNode, visit: (node: TypedNode) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const children = childrenOf(node);
    for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]);
  }
}

/** The instances that the code of `instance` calls, makes procs of, or needs for a constant or class variable. */
function calleesOf({ typing: { body } }: Instance): Instance[] {
  const callees = new Set<Instance>();
  if (!body) return [];
  forEachNode(body, (node) => {
    if (node.kind === "Call") for (const { instance } of node.targets) callees.add(instance);
    else if (node.kind === "MakeProc") callees.add(node.instance);
    else if ("global" in node && node.global.initializer) callees.add(node.global.initializer);
  });
  return [...callees];
}

/** All that `root` can reach, callees first. Instances for which `enter` is false are left out, with what only they reach. */
export function reachableInstances(
  root: Instance,
  enter: (instance: Instance) => boolean = (): boolean => true,
): Instance[] {
  const seen = new Set([root]);
  const finished: Instance[] = [];
  const path = [{ instance: root, callees: calleesOf(root).reverse() }];
  while (path.length > 0) {
    const { instance, callees } = path[path.length - 1];
    const callee = callees.pop();
    if (!callee) {
      finished.push(instance);
      path.pop();
    } else if (!seen.has(callee) && enter(callee)) {
      seen.add(callee);
      path.push({ instance: callee, callees: calleesOf(callee).reverse() });
    }
  }
  return finished;
}
