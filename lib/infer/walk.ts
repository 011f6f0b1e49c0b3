import type { Instance } from "./instance.js";
import type { TypedNode } from "./typed-tree.js";

/** Pushes the nodes directly inside `node`, the first to run last. A proc's body belongs to its own instance. */
function pushChildren(node: TypedNode, pending: TypedNode[]): unknown {
  switch (node.kind) {
    case "ReadVariable":
    case "Literal":
      return;
    case "Call":
      if (node.block) pending.push(node.block.body);
      pushReversed(node.args, pending);
      return node.receiver && pending.push(node.receiver);
    case "Sequence":
      return pushReversed(node.body, pending);
    case "WriteVariable":
    case "WriteGlobal":
    case "Not":
    case "IsA":
    case "Cast":
    case "Jump":
      return pending.push(node.value);
    case "ReadField":
      return pending.push(node.object);
    case "WriteField":
      return pending.push(node.value, node.object);
    case "If":
      return pending.push(node.else, node.then, node.condition);
    case "And":
    case "Or":
      return pending.push(node.right, node.left);
    case "While":
      return pending.push(node.body, node.condition);
    case "Labelled":
    case "Remark":
      return pending.push(node.body);
    case "Try":
      if (node.ensure) pending.push(node.ensure);
      if (node.else) pending.push(node.else);
      return pushReversed([node.body, ...node.rescues.map(({ body }) => body)], pending);
    case "Yield":
      pushReversed(node.args, pending);
      return node.scope && pending.push(node.scope);
    case "Tuple":
    case "ArrayLiteral":
      return pushReversed(node.elements, pending);
    case "TupleElement":
      return pending.push(node.tuple);
    case "Concatenation":
      return pushReversed(node.parts, pending);
    default:
  }
}

function pushReversed(nodes: readonly TypedNode[], pending: TypedNode[]): void {
  for (let at = nodes.length - 1; at >= 0; at--) pending.push(nodes[at]);
}

/** Visits parents before their children, without recursion. */
export function forEachNode(root: TypedNode, visit: (node: TypedNode) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    pushChildren(node, pending);
  }
}

type NodeVisitor = (node: TypedNode, instance: Instance) => void;

/** The instances that the code of `instance` calls, makes procs of, or needs for a constant or class variable. */
function calleesOf(instance: Instance, visit?: NodeVisitor): Instance[] {
  const { body } = instance.typing;
  const callees: Instance[] = [];
  if (!body) return callees;
  forEachNode(body, (node) => {
    visit?.(node, instance);
    switch (node.kind) {
      case "Call":
        for (let at = 0; at < node.targets.length; at++) callees.push(node.targets[at].instance);
        return;
      case "MakeProc":
        return callees.push(node.instance);
      case "ReadGlobal":
      case "WriteGlobal":
      case "InitializeGlobal":
        return node.global.initializer && callees.push(node.global.initializer);
      default:
    }
  });
  return callees;
}

/**
 * All that `root` can reach, callees first. Instances for which `enter` is false are left out, with what only they
 * reach. `visit` sees each node on the way.
 */
export function reachableInstances(
  root: Instance,
  enter: (instance: Instance) => boolean = (): boolean => true,
  visit?: NodeVisitor,
): Instance[] {
  const seen = new Set([root]);
  const finished: Instance[] = [];
  const path = [{ instance: root, callees: calleesOf(root, visit).reverse() }];
  while (path.length > 0) {
    const { instance, callees } = path[path.length - 1];
    const callee = callees.pop();
    if (!callee) {
      finished.push(instance);
      path.pop();
    } else if (!seen.has(callee) && enter(callee)) {
      seen.add(callee);
      path.push({ instance: callee, callees: calleesOf(callee, visit).reverse() });
    }
  }
  return finished;
}
