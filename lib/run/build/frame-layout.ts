// Gives each slot an index in its frame. Slots whose lives do not overlap share one, since inlining makes many.
import { Routine, Slot, type SlotKind, Step } from "../plan/step.js";
import type { Value } from "../values.js";

/** Positions count the plan's slot uses in running order. */
interface Life { readonly kind: SlotKind; first: number; last: number; index: number }
interface OpenLoop { readonly start: number; readonly depth: number; readonly carried: Set<Life> }

/** A small integer, which V8 keeps unboxed. */
const FOREVER = 2 ** 30 - 1;

export const BLANKS: Readonly<Record<SlotKind, Value>> = { int32: 0, wide: 0, float: 0.5, other: null };

export class FrameLayout {
  /** What each index holds. */
  readonly kinds: SlotKind[] = [];
  private readonly lives = new Map<Slot, Life>();
  private readonly loopStarts = new Map<Step, number>();
  private readonly loopEnds = new Map<Step, number>();
  private readonly openLoops: OpenLoop[] = [];
  private readonly routines = new Set<Routine>();
  private position = 0;
  private isInRoutine = false;

  constructor(params: readonly Slot[], body: Step) {
    params.forEach((slot) => this.use(slot));
    // Parameters are stored together, so even unused ones must stay apart.
    params.forEach((slot) => this.use(slot));
    this.visit(body);
    this.isInRoutine = true;
    for (const routine of this.routines) this.visit(routine.body);
    this.assignIndexes();
  }

  indexOf(slot: Slot): number {
    return (this.lives.get(slot) as Life).index;
  }

  /** Whether the slot holds anything of use when a turn of the loop begins or the loop ends. */
  outlives(slot: Slot, loop: Step): boolean {
    const { first, last } = this.lives.get(slot) as Life;
    return first <= (this.loopStarts.get(loop) as number) || last >= (this.loopEnds.get(loop) as number);
  }

  private visit(step: Step): void {
    if (step.form === "loop") this.openLoop(step);
    for (let at = 0; at < step.operands.length; at++) {
      const operand = step.operands[at];
      if (operand instanceof Step) this.visit(operand);
      else if (operand instanceof Slot) this.use(operand);
      else if (operand instanceof Routine) this.routines.add(operand);
    }
    if (step.form === "loop") this.closeLoop(step);
  }

  private use(slot: Slot): void {
    const position = ++this.position;
    let life = this.lives.get(slot);
    if (life) life.last = position;
    else this.lives.set(slot, life = { kind: slot.kind, first: position, last: position, index: -1 });
    if (this.isInRoutine) {
      life.first = 0;
      life.last = FOREVER;
    }
    for (let at = 0; at < this.openLoops.length; at++) {
      const loop = this.openLoops[at];
      if (slot.loopDepth > loop.depth && life.first > loop.start) continue;
      loop.carried.add(life);
      break;
    }
  }

  private openLoop(step: Step): void {
    this.loopStarts.set(step, ++this.position);
    this.openLoops.push({ start: this.position, depth: step.operands[3] as number, carried: new Set() });
  }

  private closeLoop(step: Step): void {
    const { start, carried } = this.openLoops.pop() as OpenLoop;
    this.loopEnds.set(step, ++this.position);
    for (const life of carried) {
      life.first = Math.min(life.first, start);
      life.last = Math.max(life.last, this.position);
    }
  }

  private assignIndexes(): void {
    const byStart = [...this.lives.values()].sort((a, b) => a.first - b.first);
    const byEnd = byStart.toSorted((a, b) => a.last - b.last);
    const free: Record<SlotKind, number[]> = { int32: [], wide: [], float: [], other: [] };
    let ended = 0;
    byStart.forEach((life) => {
      for (; byEnd[ended].last < life.first; ended++) free[byEnd[ended].kind].push(byEnd[ended].index);
      life.index = free[life.kind].pop() ?? this.kinds.push(life.kind) - 1;
    });
  }
}
