// Removes jumps without JavaScript exceptions. Most are in tail position, or can be put there, and become plain values.
// The statements around the others are rewritten to give a signal, which the enclosing statements pass on.
import * as control from "../nodes/control.js";
import { equal } from "../nodes/integers.js";
import { apply, applyTo, balanced, branch, jump, mapLast, sequence, write } from "./compose.js";
import { constant, read, Routine, Slot, Step, type Target } from "./step.js";

/** Each guard clause nests the rest of its method one level deeper. */
const MOST_GUARDS = 24;

/** Gives the body's value, or that of a jump to `target`. */
export function labelled(target: Target, original: Step): Step {
  const body = absorb(original, target);
  if (!body.exits.includes(target)) return body;
  if (body.exits.length > 1) return new Step("labelled", null, [body, target]);
  return sequence([signalling(body, target.slot), valueOf(target)]);
}

/** Gives a function that makes a step to run `body`, which is built only once however many there are. */
export function shared(body: Step, result: Slot | null): () => Step {
  const routine = new Routine(signalling(body, result));
  return () => {
    const signal = new Slot("int32");
    const outcome = body.exits.reduce(
      (otherwise, target) =>
        branch(apply(equal, read(signal), constant(target.signal)), jump(target, valueOf(target)), otherwise),
      result ? read(result) : constant(null),
    );
    return sequence([write(signal, applyTo(control.runRoutine, [routine])), outcome]);
  };
}

function valueOf({ slot }: Target): Step {
  return slot ? read(slot) : constant(null);
}

/** Replaces the jumps to `target` after which `step` would end anyway. */
function absorb(step: Step, target: Target): Step {
  if (!step.exits.includes(target)) return step;
  switch (step.form) {
    case "jump": return step.child(0);
    case "branch": return branch(step.child(0), absorb(step.child(1), target), absorb(step.child(2), target));
    case "labelled": return labelled(step.operands[1] as Target, absorb(step.child(0), target));
    case "sequence": {
      const guarded = nestAfterGuard(step.operands as readonly Step[], (one) => one.exits.includes(target));
      if (guarded) return sequence([...guarded.before, absorb(guarded.choice, target)]);
      return mapLast(step, (last) => absorb(last, target));
    }
    default: return step;
  }
}

/** Turns `return a if test; rest` into `test ? a : rest`, for the first step that `leaves`. */
function nestAfterGuard(
  steps: readonly Step[],
  leaves: (step: Step) => boolean,
): { before: Step[]; choice: Step } | null {
  const leaving = steps.filter(leaves);
  const [guard] = leaving;
  if (guard.form !== "branch" || guard === steps.at(-1) || leaving.length > MOST_GUARDS) return null;
  const [condition, then, otherwise] = guard.operands as readonly Step[];
  if (!then.alwaysJumps && !otherwise.alwaysJumps) return null;
  const index = steps.indexOf(guard);
  const rest = steps.slice(index + 1);
  const choice = branch(condition, sequence([then, ...rest]), sequence([otherwise, ...rest]));
  return { before: steps.slice(0, index), choice };
}

/** The same work as a step that gives a signal, and leaves its value in `result`. */
function signalling(step: Step, result: Slot | null): Step {
  if (!step.jumps) return sequence([result ? write(result, step) : step, constant(0)]);
  switch (step.form) {
    case "jump": {
      const { slot, signal } = step.operands[1] as Target;
      return sequence([slot ? write(slot, step.child(0)) : step.child(0), constant(signal)]);
    }
    case "branch": return branch(step.child(0), signalling(step.child(1), result), signalling(step.child(2), result));
    case "sequence": return signallingSequence(step.operands as readonly Step[], result);
    case "loop": return new Step("loop", control.loopUntilJump, step.operands.with(1, signalling(step.child(1), null)));
    case "attempt": return step.with(step.operands.map((one) => (one instanceof Step ? signalling(one, result) : one)));
    case "ensure": {
      const [protectedBody, cleanup, resume] = step.operands as readonly Step[];
      const signal = new Slot("int32");
      const finish = unlessJumped(signalling(cleanup, null), sequence([resume, read(signal)]));
      return sequence([write(signal, signalling(protectedBody, null)), finish]);
    }
    case "labelled": {
      const target = step.operands[1] as Target;
      const landed = apply(control.land, signalling(step.child(0), target.slot), target.signal);
      return result ? unlessJumped(landed, signalling(valueOf(target), result)) : landed;
    }
    default: {
      // Of the strict steps, only a write may hold a jump.
      const slot = step.operands[1] as Slot;
      const assigned = signalling(step.child(0), slot);
      return result ? unlessJumped(assigned, signalling(read(slot), result)) : assigned;
    }
  }
}

function signallingSequence(steps: readonly Step[], result: Slot | null): Step {
  const guarded = nestAfterGuard(steps, (step) => step.jumps);
  if (guarded) return sequence([...guarded.before, signalling(guarded.choice, result)]);
  const groups: Step[] = [];
  let start = 0;
  steps.forEach((step, index) => {
    const isLast = index === steps.length - 1;
    if (!step.jumps && !isLast) return;
    groups.push(sequence([...steps.slice(start, index), signalling(step, isLast ? result : null)]));
    start = index + 1;
  });
  return balanced(groups, unlessJumped);
}

function unlessJumped(first: Step, rest: Step): Step {
  if (rest.isConstant && rest.operands[0] === 0) return first;
  return new Step("shortCircuit", control.unlessJumped, [first, rest]);
}

/** Runs `cleanup` however `body` ends, then `resume`, which raises again what `body` caught. */
export function ensuring(body: Step, cleanup: Step, resume: Step): Step {
  return body.jumps || cleanup.jumps
    ? new Step("ensure", null, [body, cleanup, resume])
    : sequence([body, cleanup, resume]);
}
