// A method that yields is always inlined, and its block at each `yield`. A block is thus a plain subtree of its
// caller's frame, and `break`, `next` and `return` in it are ordinary jumps.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Instance } from "../../infer/instance.js";
import type { Variable } from "../../infer/typed-tree.js";
import type { Span } from "../../syntax/source.js";
import type { Machine } from "../machine.js";
import { sequence } from "../plan/compose.js";
import type { Slot, Step } from "../plan/step.js";
import { replaceFirstRead, writes } from "../plan/uses.js";
import type { Place } from "../trail.js";
import { type Activation, Context, type GivenBlock, type Wanted } from "./context.js";
import { lowerResult } from "./ownership.js";
import { parametersOf } from "./signatures.js";
import { declare } from "./variables.js";

/** Small methods stop being inlined into a frame that has grown by this many typed nodes. */
const INLINING_BUDGET = 3000;
const LARGEST_FRAME = 2_000_000;

interface Scope {
  /** Null where a value is dropped. */
  readonly params: readonly (Variable | null)[];
  readonly values: readonly Step[];
  readonly locals: readonly Variable[];
  /** Whether the body leaves a slot of the enclosing code alone. */
  isStable(slot: Slot): boolean;
  lowerBody(): Step;
}

export function shouldInline({ machine, unit, caller, activation }: Context, instance: Instance): boolean {
  if (instance.yields) return true;
  if (instance.primitive !== null || instance === activation.instance) return false;
  if (!unit.repeats || unit.inlined > INLINING_BUDGET) return false;
  for (let place: Place | null = caller; place; place = place.caller) if (place.instance === instance) return false;
  return machine.surveys.isSmall(instance);
}

export function newActivation({ surveys }: Machine, instance: Instance, block: GivenBlock | null): Activation {
  return { instance, survey: surveys.of(instance.typing.body), locations: new Map(), landings: new Map(), block };
}

export function inline(
  outer: Context,
  instance: Instance,
  values: readonly Step[],
  given: GivenBlock | null,
  span: Span,
  wanted: Wanted,
): Step {
  const { machine, unit } = outer;
  const activation = newActivation(machine, instance, given);
  const inner = new Context(machine, unit, activation, outer.placeAt(span));
  unit.inlined += activation.survey.size;
  if (unit.inlined > LARGEST_FRAME) {
    fail("limit-exceeded", "methods that yield call each other too often to be inlined", span);
  }
  return enterScope(inner, {
    params: parametersOf(instance),
    values,
    locals: instance.typing.locals,
    isStable: ({ variable }) => !given || !variable || !machine.surveys.of(given.block.body).written.has(variable),
    lowerBody: () => lowerResult(inner, wanted),
  });
}

/** Binds the parameters in order, without a slot of their own where that is safe, then runs the body. */
export function enterScope(context: Context, { params, values, locals, isStable, lowerBody }: Scope): Step {
  const { locations, survey } = context.activation;
  const bindings: { step: Step; slot: Slot | null; value: Step }[] = [];
  params.forEach((param, index) => {
    const value = values[index];
    const isFixed = param !== null && !param.captured && !param.persistent && !survey.written.has(param);
    const source = value.slotRead;
    if (isFixed && value.isConstant) locations.set(param, { kind: "constant", step: value });
    else if (isFixed && source && isStable(source) && !values.slice(index + 1).some((later) => writes(later, source))) {
      locations.set(param, { kind: "slot", slot: source });
      source.reads--;
    } else {
      const step = (param && declare(context, param, value)) ?? value;
      const location = isFixed ? locations.get(param) : null;
      bindings.push({ step, value, slot: location?.kind === "slot" ? location.slot : null });
    }
  });
  const setup = locals
    .map((local) => (params.includes(local) ? null : declare(context, local, null)))
    .filter((step) => step !== null);
  let body = sequence([...setup, lowerBody()]);
  for (let last = bindings.at(-1); last?.slot; last = bindings.at(-1)) {
    const forwarded = last.slot.reads === 1 && !last.value.jumps && replaceFirstRead(body, last.slot, last.value);
    if (!forwarded) break;
    body = forwarded;
    bindings.pop();
  }
  return sequence([...bindings.map(({ step }) => step), body]);
}
