import type { Instance } from "../../infer/instance.js";
import type { Call, TypedNode, Variable } from "../../infer/typed-tree.js";
import type { Type } from "../../types/type.js";

/** The largest method that is inlined, in typed nodes, with what it inlines in turn. */
const LARGEST_INLINED = 64;
const DEEPEST_INLINING = 16;

/** What one pass over a body tells. */
export class Survey {
  /** Of the nodes that run unless the code is about to raise. */
  size = 0;
  readonly written = new Set<Variable>();
  /** Variables that some path may read before it writes them. */
  readonly readUnassigned = new Set<Variable>();
  readonly reached = new Set<Instance>();
  /** One for each call and target, outside of raising code. */
  readonly callees: Instance[] = [];
  /** The types whose fields are written. */
  readonly changedTypes = new Set<Type>();
  private readonly assigned = new Set<Variable>();
  private readonly assignments: Variable[] = [];
  private raising = 0;

  constructor(body: TypedNode | null) {
    this.visit(body);
  }

  private visit(node: TypedNode | null): void {
    if (!node) return;
    if (this.raising === 0 && node.kind !== "Sequence" && node.kind !== "Remark" && node.kind !== "Labelled") {
      this.size++;
    }
    switch (node.kind) {
      case "Sequence": return this.visitAll(node.body);
      case "ReadVariable":
        if (!this.assigned.has(node.variable)) this.readUnassigned.add(node.variable);
        return;
      case "WriteVariable": return this.visitWrite(node.variable, node.value);
      case "ReadField": return this.visit(node.object);
      case "WriteField":
        this.changedTypes.add(node.object.type);
        return this.visitAll([node.object, node.value]);
      case "ReadGlobal": case "WriteGlobal": case "InitializeGlobal":
        if (node.global.initializer) this.reached.add(node.global.initializer);
        return this.visit(node.kind === "WriteGlobal" ? node.value : null);
      case "If":
        this.visit(node.condition);
        return this.visitEachMaybe([node.then, node.else]);
      case "And": case "Or":
        this.visit(node.left);
        return this.visitEachMaybe([node.right]);
      case "Not": case "IsA": case "Cast": case "Jump": return this.visit(node.value);
      case "While":
        this.visit(node.condition);
        return this.visitEachMaybe([node.body]);
      case "Labelled": return this.visitEachMaybe([node.body]);
      case "Try":
        for (const { variable } of node.rescues) if (variable) this.written.add(variable);
        return this.visitEachMaybe([node.body, ...node.rescues.map((rescue) => rescue.body), node.else, node.ensure]);
      case "Call": return this.visitCall(node);
      case "Yield": return this.visitAll([node.scope, ...node.args]);
      case "Tuple": case "ArrayLiteral": return this.visitAll(node.elements);
      case "TupleElement": return this.visit(node.tuple);
      case "Concatenation": return this.visitAll(node.parts);
      case "MakeProc": return void this.reached.add(node.instance);
      case "Remark": return this.visit(node.body);
      default:
    }
  }

  private visitAll(nodes: readonly (TypedNode | null)[]): void {
    for (let at = 0; at < nodes.length; at++) this.visit(nodes[at]);
  }

  /** For code that may not run to its end: its assignments do not count for what follows. */
  private visitEachMaybe(nodes: readonly (TypedNode | null)[]): void {
    const before = this.assignments.length;
    for (const node of nodes) {
      this.visit(node);
      while (this.assignments.length > before) this.assigned.delete(this.assignments.pop() as Variable);
    }
  }

  private visitWrite(variable: Variable, value: TypedNode): void {
    this.visit(value);
    this.written.add(variable);
    if (!this.assigned.has(variable)) this.assignments.push(variable);
    this.assigned.add(variable);
  }

  private visitCall(call: Call): void {
    const raises = Number(call.type.kind === "noReturn" && !call.block);
    this.raising += raises;
    this.visit(call.receiver);
    this.visitAll(call.args);
    if (call.block) this.visitEachMaybe([call.block.body]);
    for (const { instance } of call.targets) {
      this.reached.add(instance);
      if (this.raising === 0) this.callees.push(instance);
    }
    this.raising -= raises;
  }
}

export class Surveys {
  private readonly surveys = new WeakMap<TypedNode, Survey>();
  private readonly empty = new Survey(null);
  private costs = new WeakMap<Instance, number>();

  of(body: TypedNode | null): Survey {
    if (!body) return this.empty;
    let survey = this.surveys.get(body);
    if (!survey) this.surveys.set(body, survey = new Survey(body));
    return survey;
  }

  isSmall(instance: Instance): boolean {
    return this.costOf(instance, 0) <= LARGEST_INLINED;
  }

  forgetCosts(): void {
    this.costs = new WeakMap();
  }

  private costOf(instance: Instance, depth: number): number {
    const known = this.costs.get(instance);
    if (known !== undefined) return known;
    if (depth > DEEPEST_INLINING) return Infinity;
    const { size, callees } = this.of(instance.typing.body);
    // Whatever leads back here finds it too large, so recursion stays a call.
    this.costs.set(instance, Infinity);
    let cost = size;
    for (const callee of callees) {
      if (cost > LARGEST_INLINED) break;
      const inner = this.costOf(callee, depth + 1);
      if (callee.yields || callee === instance || inner <= LARGEST_INLINED) cost += inner;
    }
    this.costs.set(instance, cost);
    return cost;
  }
}
