import type { Variable, Yield } from "../../infer/typed-tree.js";
import { sequence, write } from "../plan/compose.js";
import { shared } from "../plan/jumps.js";
import { constant, read, type Slot, type Step } from "../plan/step.js";
import { Context, type GivenBlock, type Wanted } from "./context.js";
import { enterScope } from "./inlining.js";
import { lowerOwned } from "./ownership.js";

/** Copying a larger block to each `yield` would make nested blocks grow exponentially. */
const LARGEST_COPIED = 3000;

export function lowerYield(context: Context, { args, scope, span }: Yield, wanted: Wanted): Step {
  const { machine, unit } = context;
  const given = context.activation.block as GivenBlock;
  const { block } = given;
  const params: (Variable | null)[] = scope ? [block.scope] : [];
  const values = scope ? [context.lower(scope, block.scope?.type ?? null)] : [];
  for (let index = 0; index < Math.max(args.length, block.params.length); index++) {
    const param = block.params.at(index) ?? null;
    params.push(param);
    values.push(index < args.length ? lowerOwned(context, args[index], param && param.type) : constant(null));
  }
  const inner = new Context(machine, unit, given.owner, context.placeAt(span));
  if (unit.largeBlocks.has(block)) {
    return context.convert(runRoutine(inner, given, params, values), block.body.type, wanted);
  }
  const lowerBody = (): Step => lowerOwned(inner, block.body, wanted);
  const step = enterScope(inner, { params, values, locals: block.locals, isStable: () => true, lowerBody });
  if (step.size > LARGEST_COPIED) unit.largeBlocks.add(block);
  return step;
}

function runRoutine(
  context: Context,
  given: GivenBlock,
  params: readonly (Variable | null)[],
  values: readonly Step[],
): Step {
  const routine = (given.routine ??= lowerRoutine(context, given));
  // An argument may itself yield, so none is stored for the routine before all are known.
  const held = params.map((param) => param && context.slotFor(param.type));
  const evaluate = values.map((value, index) => (held[index] ? write(held[index], value) : value));
  const pass = params.flatMap((param, index) =>
    param ? write(routine.params.get(param) as Slot, read(held[index] as Slot)) : [],
  );
  return sequence([...evaluate, ...pass, routine.run()]);
}

function lowerRoutine(context: Context, { block }: GivenBlock): NonNullable<GivenBlock["routine"]> {
  const { body, locals, params, scope } = block;
  const slots = new Map((scope ? [scope, ...params] : params).map((param) => [param, context.slotFor(param.type)]));
  const lowerBody = (): Step => lowerOwned(context, body, body.type);
  const values = [...slots.values()].map(read);
  const step = enterScope(context, { params: [...slots.keys()], values, locals, isStable: () => true, lowerBody });
  return { params: slots, run: shared(step, context.slotFor(body.type)) };
}
