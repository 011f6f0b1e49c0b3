import type { Try } from "../../infer/typed-tree.js";
import { apply1 } from "../nodes/calls.js";
import { attempt } from "../nodes/control.js";
import { isNotNil } from "../nodes/objects.js";
import { apply, branch, sequence, write } from "../plan/compose.js";
import { ensuring } from "../plan/jumps.js";
import { constant, read, Slot, Step } from "../plan/step.js";
import { Raised } from "../signals.js";
import type { Fields } from "../values.js";
import { testType } from "./conditions.js";
import type { Context, Wanted } from "./context.js";
import { writeVariable } from "./variables.js";

export function lowerTry(context: Context, node: Try, wanted: Wanted): Step {
  const rescued = lowerRescues(context, node, wanted);
  if (!node.ensure) return rescued;
  const caught = new Slot("other");
  const resume = branch(apply(isNotNil, read(caught)), raiseAgain(caught), constant(null));
  const result = wanted && context.slotFor(wanted);
  const body = catching(context, result ? write(result, rescued) : rescued, caught);
  return sequence([ensuring(body, context.lower(node.ensure, null), resume), result ? read(result) : constant(null)]);
}

function lowerRescues(context: Context, node: Try, wanted: Wanted): Step {
  const body = context.lower(node.body, node.else ? null : wanted);
  if (node.rescues.length === 0) return node.else ? sequence([body, context.lower(node.else, wanted)]) : body;
  const caught = new Slot("other");
  const anyException = context.types.virtual(context.types.builtins.exception);
  const handler = node.rescues.reduceRight((otherwise, { catches, variable, body: rescue }) => {
    const bind = variable ? [writeVariable(context, variable, read(caught))] : [];
    const applies = testType(context, read(caught), anyException, catches);
    return branch(applies, sequence([...bind, context.lower(rescue, wanted)]), otherwise);
  }, raiseAgain(caught));
  if (!node.else) return attempting(context, body, caught, handler);
  // What `else` raises is not rescued, so it runs after the attempt.
  const chosen = branch(apply(isNotNil, read(caught)), handler, context.lower(node.else, wanted));
  return sequence([catching(context, body, caught), chosen]);
}

/** Leaves in `caught` what the body raised, or nil. */
function catching(context: Context, body: Step, caught: Slot): Step {
  return sequence([write(caught, constant(null)), attempting(context, body, caught, constant(null))]);
}

function attempting({ machine }: Context, body: Step, caught: Slot, handler: Step): Step {
  return new Step("attempt", attempt, [body, caught, handler, machine.trail, Raised]);
}

function raiseAgain(caught: Slot): Step {
  return apply(apply1, read(caught), (exception: Fields) => {
    throw new Raised(exception);
  });
}
