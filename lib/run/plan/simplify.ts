// Tidies a plan that has run often enough to repay it. V8 could do all this itself, but each node that it never sees
// saves compiling time, which is what decides short runs.
import type { GlobalCell } from "../globals.js";
import * as control from "../nodes/control.js";
import * as integers from "../nodes/integers.js";
import * as objects from "../nodes/objects.js";
import type { Code, Factory } from "../nodes/code.js";
import { readGlobal } from "../nodes/variables.js";
import { branch, sequence } from "./compose.js";
import { dropDeadStores } from "./dead-stores.js";
import { propagateCopies } from "./propagation.js";
import { scatter } from "./scattering.js";
import { constant, type Slot, Step } from "./step.js";
import { countReads, mapChildren, replaceFirstRead, slotWritten } from "./uses.js";

const ROUNDS = 4;

const COMPARISONS = new Set<Factory | null>([
  integers.less, integers.lessOrEqual, integers.greater, integers.greaterOrEqual, integers.equal, integers.unequal,
  objects.same, objects.differs, objects.isNil, objects.isNotNil, objects.isTruthy, objects.hasTag, control.not,
]);
const OTHERS_WITHOUT_EFFECT = new Set<Factory | null>([
  objects.readField,
  objects.passesTest,
  objects.box,
  objects.unbox,
]);

export function simplify(body: Step): Step {
  let simplified = body;
  for (let round = 0; round < ROUNDS; round++) {
    const direct = dropDeadStores(propagateCopies(simplified));
    const simplifier = new Simplifier(direct);
    const { size } = simplified;
    simplified = simplifier.simplify(direct, true);
    if (simplified.size === size && !simplifier.hasScattered) break;
  }
  return simplified;
}

/** The value itself, if the step reads a constant that has one. */
export function settledGlobal(step: Step): Step | null {
  const cell = step.node === readGlobal ? (step.operands[0] as GlobalCell) : null;
  return cell?.isSettled ? constant(cell.value) : null;
}

class Simplifier {
  hasScattered = false;
  /** Never too low. */
  private readonly reads: Map<Slot, number>;

  constructor(body: Step) {
    this.reads = countReads(body);
  }

  simplify(step: Step, isUsed: boolean): Step {
    if (step.size === 1 && isUsed) return settledGlobal(step) ?? step;
    const { operands, form } = step;
    if (form === "sequence") {
      const last = operands.length - 1;
      return this.forwardAssignments(
        sequence(operands.map((one, index) => this.simplify(one as Step, isUsed && index === last))),
        isUsed,
      );
    }
    if (form === "branch") {
      const [then, otherwise] = [this.simplify(step.child(1), isUsed), this.simplify(step.child(2), isUsed)];
      return simplifyBranch(this.simplify(step.child(0), true), then, otherwise);
    }
    const assigned = slotWritten(step);
    if (assigned && this.reads.get(assigned) === 0) return this.simplify(step.child(0), isUsed);
    if (!isUsed && hasNoEffect(step)) {
      return sequence(operands.flatMap((operand) => (operand instanceof Step ? this.simplify(operand, false) : [])));
    }
    const isBodyOfLoop = (index: number): boolean => step.node === control.loop && index === 1;
    return simplifyStrict(mapChildren(step, (child, index) => this.simplify(child, !isBodyOfLoop(index))));
  }

  /** Works backwards, so that a chain of temporaries folds in one pass. */
  private forwardAssignments(whole: Step, isUsed: boolean): Step {
    if (whole.form !== "sequence") return whole;
    const steps = whole.operands as readonly Step[];
    let rest = [steps[steps.length - 1]];
    for (const step of steps.slice(0, -1).reverse()) {
      const slot = slotWritten(step);
      rest = (slot && this.forward(slot, step.child(0), rest)) ?? [step, ...rest];
    }
    return sequence(!isUsed && rest.length > 1 && rest[rest.length - 1].isConstant ? rest.slice(0, -1) : rest);
  }

  /** The steps that follow an assignment, changed so that they no longer need it; null if they do. */
  private forward(slot: Slot, value: Step, rest: readonly Step[]): Step[] | null {
    const reads = this.reads.get(slot) ?? Infinity;
    const [next] = rest;
    if (reads === 2 && isNilFallback(next, slot)) {
      return rest.with(0, new Step("shortCircuit", control.orElse, [value, next.child(2)]));
    }
    const replaced = reads === 1 ? replaceFirstRead(next, slot, value) : null;
    if (replaced) return rest.with(0, replaced);
    const scattered = scatter(slot, reads, value, rest);
    this.hasScattered ||= scattered !== null;
    return scattered;
  }
}

function hasNoEffect(step: Step): boolean {
  return (
    step.isConstant || step.slotRead !== null || COMPARISONS.has(step.node) || OTHERS_WITHOUT_EFFECT.has(step.node)
  );
}

function isNilFallback(step: Step, slot: Slot): boolean {
  if (step.form !== "branch" || step.child(0).node !== objects.isNotNil) return false;
  return step.child(0).child(0).slotRead === slot && step.child(1).slotRead === slot;
}

/** `x == CONSTANT` on a nilable `x` first dispatches on nil, which the comparison would tell anyway. */
function isRedundantNilCheck(check: Step, comparison: Step): boolean {
  const slot = check.node === objects.isNotNil ? check.child(0).slotRead : null;
  if (!slot || (comparison.node !== objects.same && comparison.node !== integers.equal)) return false;
  const isTested = (index: number): boolean => comparison.child(index).slotRead === slot;
  const other = isTested(0) ? comparison.child(1) : isTested(1) ? comparison.child(0) : null;
  return other !== null && other.isConstant && other.operands[0] !== null;
}

function simplifyBranch(condition: Step, then: Step, otherwise: Step): Step {
  if (condition.node === objects.isNil) {
    return simplifyBranch(new Step("strict", objects.isNotNil, condition.operands), otherwise, then);
  }
  const isNegated = then.node === control.not;
  const ifNil = otherwise.isConstant ? otherwise.operands[0] : null;
  if (ifNil === isNegated && isRedundantNilCheck(condition, isNegated ? then.child(0) : then)) return then;
  if (then.isConstant && otherwise.isConstant) {
    const [first, second] = [then.operands[0], otherwise.operands[0]];
    if (Object.is(first, second)) return sequence([condition, then]);
    if (first === false && second === true) return simplifyStrict(new Step("strict", control.not, [condition]));
  }
  return branch(condition, then, otherwise);
}

function simplifyStrict(step: Step): Step {
  const [first] = step.operands;
  if ((step.form !== "strict" && step.form !== "shortCircuit") || !(first instanceof Step)) return step;
  if (first.form === "sequence") {
    const last = simplifyStrict(step.with(step.operands.with(0, first.operands.at(-1))));
    return sequence([...(first.operands.slice(0, -1) as Step[]), last]);
  }
  if (step.node === objects.unbox && first.node === objects.box) return first.child(0);
  if (!COMPARISONS.has(step.node) || step.operands.some((one) => one instanceof Step && !one.isConstant)) return step;
  const operands = step.operands.map((one) => (one instanceof Step ? control.constant(one.operands[0]) : one));
  return constant(((step.node as Factory)(...(operands as never[])) as Code)({}));
}
