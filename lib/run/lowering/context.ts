import type { Instance } from "../../infer/instance.js";
import type { Block, Label, TypedNode, Variable } from "../../infer/typed-tree.js";
import type { Span } from "../../syntax/source.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import type { Machine } from "../machine.js";
import * as calls from "../nodes/calls.js";
import type { Callable, Factory, Raiser } from "../nodes/code.js";
import { poll } from "../nodes/control.js";
import * as objects from "../nodes/objects.js";
import { apply, applyTo, list, sequence } from "../plan/compose.js";
import { constant, Slot, type Step, Target } from "../plan/step.js";
import { unboxed } from "../representation/conversions.js";
import { isBoxed, slotKindOf } from "../representation/tags.js";
import { Halt } from "../signals.js";
import type { Place } from "../trail.js";
import type { Value } from "../values.js";
import { lower } from "./lower.js";
import type { Survey } from "./survey.js";

const CALL_NODES: readonly Factory[] = [calls.call0, calls.call1, calls.call2, calls.call3, calls.call4, calls.call5];

/** The type that a value is wanted in; null when only the effects are wanted. */
export type Wanted = Type | null;

/** Where a variable is. An inlined parameter may be the caller's own slot, or a constant. */
export type Location =
  | { readonly kind: "slot" | "cell"; readonly slot: Slot }
  | { readonly kind: "constant"; readonly step: Step };

/** What all the code in one frame shares. */
export interface UnitState {
  loopDepth: number;
  targets: number;
  /** The typed nodes that inlining has added. */
  inlined: number;
  /** Whether the code being lowered can run more than once. */
  repeats: boolean;
  /** Blocks that have proved too large to be copied to each `yield`. */
  readonly largeBlocks: Set<Block>;
}

/** One run of an instance: the unit's own, or one inlined into it. */
export interface Activation {
  readonly instance: Instance;
  readonly survey: Survey;
  readonly locations: Map<Variable, Location>;
  readonly landings: Map<Label, { readonly target: Target; readonly wanted: Wanted }>;
  readonly block: GivenBlock | null;
}

/** A block as one call gives it. */
export interface GivenBlock {
  readonly block: Block;
  readonly owner: Activation;
  /** Once the block is lowered as a routine: the slots of its scope and parameters, and a step to run it. */
  routine?: { readonly params: ReadonlyMap<Variable, Slot>; readonly run: () => Step };
}

/** Turns typed nodes into steps, for one activation. */
export class Context {
  readonly types: TypeTable;

  constructor(
    readonly machine: Machine,
    readonly unit: UnitState,
    readonly activation: Activation,
    readonly caller: Place | null,
  ) {
    this.types = machine.types;
  }

  lower(node: TypedNode, wanted: Wanted): Step {
    return lower(this, node, wanted);
  }

  convert(step: Step, from: Type, to: Wanted): Step {
    const converter = to && this.machine.conversions.between(from, to);
    if (!converter) return step;
    if (to === this.types.builtins.nil) return sequence([step, constant(null)]);
    if (step.isConstant) return constant(step.operands[0] === null ? null : converter(step.operands[0] as Value));
    if (converter === unboxed) return step.node === objects.box ? step.child(0) : apply(objects.unbox, step);
    return isBoxed(this.types, from) ? apply(objects.box, step, from) : apply(calls.apply1, step, converter);
  }

  slotFor(type: Type): Slot {
    return new Slot(slotKindOf(this.types, type));
  }

  newTarget(wanted: Wanted): Target {
    return new Target(++this.unit.targets, wanted && this.slotFor(wanted));
  }

  placeAt(span: Span): Place {
    return { span, instance: this.activation.instance, caller: this.caller };
  }

  /** Calls a function that may raise, or call back into the program. */
  call(callee: (...args: never[]) => unknown, args: readonly Step[], span: Span): Step {
    const { trail } = this.machine;
    const place = trail.register(this.placeAt(span));
    if (args.length < CALL_NODES.length) return applyTo(CALL_NODES[args.length], [...args, callee, trail, place]);
    return apply(calls.callWithList, list(args), callee as Callable, trail, place);
  }

  /** Ends the run if it is ever reached. */
  fault(message: string, span: Span): Step {
    return this.call(() => {
      throw new Halt({ kind: "fault", message });
    }, [], span);
  }

  raiserAt(span: Span): Raiser {
    return new PlacedRaiser(this.machine, this.placeAt(span));
  }

  /** Lets the host stop a run before `step`. */
  interruptible(step: Step): Step {
    return this.machine.options.isInterrupted ? sequence([apply(poll, this.machine.watch), step]) : step;
  }
}

class PlacedRaiser implements Raiser {
  private number: number | null = null;

  constructor(private readonly machine: Machine, private readonly place: Place) {}

  overflow(): never {
    return this.raise("OverflowError", "Arithmetic overflow");
  }

  raise(className: string, message: string): never {
    const { trail } = this.machine;
    trail.current = this.number ??= trail.register(this.place);
    return this.machine.raise(className, message);
  }
}
