import type { Instance } from "../../infer/instance.js";
import type { Variable } from "../../infer/typed-tree.js";
import type { Type } from "../../types/type.js";
import { MOST_ARGUMENTS, type Plan } from "../build/unit.js";
import type { Machine } from "../machine.js";
import { listItem } from "../nodes/lists.js";
import { apply, sequence, write } from "../plan/compose.js";
import { read, Slot, type Step } from "../plan/step.js";
import type { ProcCode } from "../procs.js";
import { slotKindOf } from "../representation/tags.js";
import { Halt } from "../signals.js";
import { callInstance } from "./calls.js";
import { Context, type UnitState } from "./context.js";
import { newActivation } from "./inlining.js";
import { lowerResult } from "./ownership.js";
import { parametersOf, parameterTypesOf } from "./signatures.js";
import { declare } from "./variables.js";

export function planMethod(machine: Machine, instance: Instance): Plan {
  const context = contextFor(machine, instance);
  const { params, values } = receive(context, parameterTypesOf(instance));
  if (instance.primitive !== null) return { params, body: callInstance(context, instance, values, instance.span) };
  const bindings = bind(context, parametersOf(instance), values, params);
  return { params, body: sequence([...bindings, lowerBody(context, instance.type)]) };
}

/** A proc's first argument is the list of its cells. */
export function planProc(machine: Machine, { instance, type, captures }: ProcCode): Plan {
  const context = contextFor(machine, instance);
  const { typing } = instance;
  const { params, values: [, ...values] } = receive(context, [machine.anything, ...type.args.slice(0, -1)]);
  const captured = typing.captures.filter((variable) => !variable.persistent).map((variable) => {
    const index = captures.indexOf(variable);
    if (index < 0) throw new Halt({ kind: "fault", message: `This proc is older than its use of '${variable.name}'` });
    const slot = new Slot("other", 0);
    context.activation.locations.set(variable, { kind: "cell", slot });
    return write(slot, apply(listItem, read(params[0]), index));
  });
  const converted = typing.params.map((param, index) => context.convert(values[index], type.args[index], param.type));
  const bindings = bind(context, typing.params, converted, params);
  return { params, body: sequence([...captured, ...bindings, lowerBody(context, type.args.at(-1) as Type)]) };
}

function contextFor(machine: Machine, instance: Instance): Context {
  const repeats = instance.kind === "method" || instance.kind === "proc";
  const unit: UnitState = { loopDepth: 0, targets: 0, inlined: 0, repeats, largeBlocks: new Set() };
  return new Context(machine, unit, newActivation(machine, instance, null), null);
}

/** The slots in which arguments of these types arrive, and a step that reads each. */
function receive({ types }: Context, argTypes: readonly Type[]): { params: Slot[]; values: Step[] } {
  const direct = argTypes.length <= MOST_ARGUMENTS ? argTypes : argTypes.slice(0, MOST_ARGUMENTS - 1);
  const params = direct.map((type) => new Slot(slotKindOf(types, type), 0));
  const values = params.map(read);
  if (direct === argTypes) return { params, values };
  const rest = new Slot("other", 0);
  const packed = argTypes.slice(direct.length).map((_, index) => apply(listItem, read(rest), index));
  return { params: [...params, rest], values: [...values, ...packed] };
}

/** A parameter stays in the slot in which it arrives, if it can. */
function bind(
  context: Context,
  variables: readonly Variable[],
  values: readonly Step[],
  params: readonly Slot[],
): Step[] {
  return variables.flatMap((variable, index) => {
    const slot = values[index].slotRead;
    if (!slot || !params.includes(slot) || variable.captured) return declare(context, variable, values[index]) ?? [];
    slot.variable = variable;
    context.activation.locations.set(variable, { kind: "slot", slot });
    return [];
  });
}

function lowerBody(context: Context, result: Type): Step {
  const { instance, locations } = context.activation;
  const setup = instance.typing.locals
    .map((local) => (locations.has(local) ? null : declare(context, local, null)))
    .filter((step) => step !== null);
  const { nil } = context.types.builtins;
  return context.interruptible(sequence([...setup, lowerResult(context, instance.type === nil ? nil : result)]));
}
