// A plan is a tree of steps: the nodes to build and their operands, before frames are laid out. It is kept, so that
// a tree that gets hot can be built again.
import type { Variable } from "../../infer/typed-tree.js";
import { distinct } from "../../lists.js";
import { constant as constantNode } from "../nodes/control.js";
import type { Code, Factory, Key } from "../nodes/code.js";
import { read as readNode } from "../nodes/variables.js";

/** Slots of different kinds never share a field, so that V8 can keep numbers unboxed. */
export type SlotKind = "int32" | "wide" | "float" | "other";

export class Slot {
  /** At least as many as the plan holds. */
  reads = 0;

  constructor(
    readonly kind: SlotKind,
    /** How many loops enclose a variable's scope: it keeps its value across the turns of any deeper loop. */
    readonly loopDepth = Infinity,
    public variable: Variable | null = null,
  ) {}
}

/** Where a jump lands. */
export class Target {
  constructor(
    readonly signal: number,
    /** Takes the jump's value; null when nobody wants it. */
    readonly slot: Slot | null,
  ) {}
}

/** Steps that run from several places of one frame. They give a signal, and their slots are never shared. */
export class Routine {
  constructor(readonly body: Step) {}
}

/** The forms that are rewritten before anything is built. Any other step runs its children once, left to right. */
export type Form =
  "sequence" | "branch" | "loop" | "attempt" | "ensure" | "labelled" | "jump" | "shortCircuit" | "strict";

/** The size of what runs a routine, which cannot be built hot. Infinity would make V8 box every step's size. */
const TOO_LARGE = 1 << 20;
const NO_EXITS: readonly Target[] = [];

export class Step {
  /** The targets outside this step to which it may jump. */
  readonly exits: readonly Target[] = NO_EXITS;
  /** Every path through it ends in a jump. */
  readonly alwaysJumps: boolean = false;
  readonly size: number = 1;

  constructor(readonly form: Form, readonly node: Factory | null, readonly operands: readonly unknown[]) {
    for (let at = 0; at < operands.length; at++) {
      const operand = operands[at];
      if (operand instanceof Step) {
        this.size += operand.size;
        if (operand.exits.length === 0) continue;
        this.exits = this.exits.length === 0 ? operand.exits : distinct(this.exits.concat(operand.exits));
      } else if (operand instanceof Routine) this.size = TOO_LARGE;
    }
    if (form === "jump") {
      this.exits = [operands[1] as Target];
      this.alwaysJumps = true;
    } else if (form === "labelled") this.exits = this.exits.filter((target) => target !== operands[1]);
    else if (form === "branch") this.alwaysJumps = this.child(1).alwaysJumps && this.child(2).alwaysJumps;
    else if (form === "sequence") this.alwaysJumps = this.child(operands.length - 1).alwaysJumps;
  }

  get jumps(): boolean {
    return this.exits.length > 0;
  }

  get isConstant(): boolean {
    return this.node === constantNode;
  }

  /** The slot, if this step only reads one. */
  get slotRead(): Slot | null {
    return this.node === readNode ? (this.operands[0] as Slot) : null;
  }

  child(index: number): Step {
    return this.operands[index] as Step;
  }

  with(operands: readonly unknown[]): Step {
    return new Step(this.form, this.node, operands);
  }
}

/** A factory's parameters as a plan gives them: a step for each child, a slot for each key of the frame. */
export type Operands<Params extends readonly unknown[]> = {
  [Index in keyof Params]: unknown extends Params[Index] ? unknown
    : [Key] extends [Params[Index]] ? Slot | Key
    : Params[Index] extends Code ? Step | Params[Index]
    : Params[Index];
};

export function constant(value: unknown): Step {
  return new Step("strict", constantNode, [value]);
}

export function read(slot: Slot): Step {
  slot.reads++;
  return new Step("strict", readNode, [slot]);
}
