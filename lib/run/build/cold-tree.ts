import type { Callable, Code, Factory, Frame, Signal } from "../nodes/code.js";
import * as fused from "../nodes/fused.js";
import * as objects from "../nodes/objects.js";
import { tieredLoop, whileCold } from "../nodes/tiers.js";
import { Routine, Slot, Step } from "../plan/step.js";
import { BLANKS, FrameLayout } from "./frame-layout.js";
import { type Heat, LoopTier } from "./loop-tier.js";
import type { PrivateCopies } from "./private-copies.js";
import { entryOf, select } from "./selection.js";

const FIELD_NODES = new Set<Factory>([
  objects.readField, objects.writeField,
  fused.readLocalField, fused.readInnerField, fused.localFieldOrElse, fused.writeLocalField, fused.copyLocalField,
]);

/** Builds a plan from the shared nodes, over frames that are arrays. It is cheap, and most code never needs more. */
export class ColdTree {
  readonly run: Callable;
  private readonly layout: FrameLayout;
  private readonly routines = new Map<Routine, unknown>();
  private attempts = 0;

  /** Calls and loop turns add to `heat`; `onCall` may then replace the tree. A warm tree has run often. */
  constructor(
    params: readonly Slot[],
    body: Step,
    private readonly copies: PrivateCopies | null,
    heat: Heat,
    onCall: () => void,
    private readonly isWarm: boolean,
  ) {
    this.layout = new FrameLayout(params, body);
    // The final nil gives every frame one elements kind.
    const template = [...this.layout.kinds.map((kind) => BLANKS[kind]), null];
    const newFrame = (): Frame => {
      onCall();
      return template.slice() as unknown as Frame;
    };
    this.run = this.build(entryOf(params, body, newFrame), heat) as Callable;
  }

  private build(planned: Step, heat: Heat): unknown {
    if (planned.form === "loop" && this.copies) return this.buildTieredLoop(planned, heat, this.copies);
    const { node, operands, form } = select(planned);
    if (form === "attempt") this.attempts++;
    const built = operands.map((operand) => {
      if (operand instanceof Step) return this.build(operand, heat);
      if (operand instanceof Routine) return this.buildRoutine(operand, heat);
      return operand instanceof Slot ? this.layout.indexOf(operand) : operand;
    });
    if (form === "attempt") this.attempts--;
    return this.factoryFor(node as Factory, operands)(...(built as never[]));
  }

  private factoryFor(node: Factory, operands: readonly unknown[]): Factory {
    if (!this.isWarm || !this.copies || !FIELD_NODES.has(node)) return node;
    return this.copies.copyForFields(node, operands.filter((operand) => typeof operand === "string").join());
  }

  private buildRoutine(routine: Routine, heat: Heat): unknown {
    // Any of the places that run it may be inside an attempt.
    this.attempts++;
    if (!this.routines.has(routine)) this.routines.set(routine, this.build(routine.body, heat));
    this.attempts--;
    return this.routines.get(routine);
  }

  private buildTieredLoop(loop: Step, outer: Heat, copies: PrivateCopies): Code {
    const tier = new LoopTier(loop, this.layout, copies, outer, this.attempts > 0);
    const condition = whileCold(this.build(loop.child(0), tier) as Code, tier);
    const cold = (loop.node as Factory)(...([condition, this.build(loop.child(1), tier), loop.operands[2]] as never[]));
    return tieredLoop(cold as Code<Signal>, tier);
  }
}
