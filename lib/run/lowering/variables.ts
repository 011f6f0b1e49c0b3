import type {
  Global, ReadField, TypedNode, Variable, WriteField, WriteGlobal, WriteVariable,
} from "../../infer/typed-tree.js";
import { isSubtype } from "../../types/subtyping.js";
import type { Type } from "../../types/type.js";
import * as objects from "../nodes/objects.js";
import * as nodes from "../nodes/variables.js";
import { apply, sequence, write } from "../plan/compose.js";
import { constant, read, Slot, type Step } from "../plan/step.js";
import { slotKindOf } from "../representation/tags.js";
import type { Context, Location, Wanted } from "./context.js";
import { lowerOwned } from "./ownership.js";

/** Gives a variable its slot as its scope begins. Gives the step that sets it up, if one is needed. */
export function declare(context: Context, variable: Variable, value: Step | null): Step | null {
  if (variable.persistent) return value && writeVariable(context, variable, value);
  const { types, activation, unit } = context;
  const slot = new Slot(variable.captured ? "other" : slotKindOf(types, variable.type), unit.loopDepth, variable);
  activation.locations.set(variable, { kind: variable.captured ? "cell" : "slot", slot });
  if (variable.captured) return write(slot, apply(nodes.makeCell, value ?? constant(null)));
  if (value) return write(slot, value);
  const startsNil =
    activation.survey.readUnassigned.has(variable) && isSubtype(types, types.builtins.nil, variable.type);
  return startsNil ? write(slot, constant(null)) : null;
}

function locationOf({ activation }: Context, variable: Variable): Location {
  const location = activation.locations.get(variable);
  if (!location) throw new TypeError(`the variable '${variable.name}' is in no scope of '${activation.instance.name}'`);
  return location;
}

function storedType(context: Context, variable: Variable): Type {
  return variable.persistent ? context.machine.anything : variable.type;
}

/** The cell of a variable that a proc captures. */
export function cellOf(context: Context, variable: Variable): Step {
  if (variable.persistent) return constant(context.machine.persistentCell(variable));
  const location = locationOf(context, variable);
  return location.kind === "cell" ? read(location.slot) : apply(nodes.makeCell, readStored(context, variable));
}

/** `narrowed` is the type that the variable is known to hold here. */
export function readVariable(context: Context, variable: Variable, narrowed: Type, wanted: Wanted): Step {
  if (!wanted) return constant(null);
  const stored = storedType(context, variable);
  const value = readStored(context, variable);
  return stored === wanted ? value : context.convert(context.convert(value, stored, narrowed), narrowed, wanted);
}

function readStored(context: Context, variable: Variable): Step {
  const location = variable.persistent ? null : locationOf(context, variable);
  if (location?.kind === "constant") return location.step;
  return location?.kind === "slot" ? read(location.slot) : apply(nodes.readCell, cellOf(context, variable));
}

export function writeVariable(context: Context, variable: Variable, value: Step): Step {
  const location = variable.persistent ? null : locationOf(context, variable);
  return location?.kind === "slot"
    ? write(location.slot, value)
    : apply(nodes.writeCell, value, cellOf(context, variable));
}

/** Stores a value in a place of type `type`. The result is the value as it was before it was converted. */
function assign(context: Context, value: TypedNode, type: Type, wanted: Wanted, store: (value: Step) => Step): Step {
  if (wanted && type === context.types.builtins.nil) {
    const kept = context.slotFor(wanted);
    return sequence([store(sequence([write(kept, context.lower(value, wanted)), constant(null)])), read(kept)]);
  }
  const stored = store(lowerOwned(context, value, type));
  return !wanted || wanted === type
    ? stored
    : context.convert(context.convert(stored, type, value.type), value.type, wanted);
}

export function lowerWriteVariable(context: Context, { variable, value }: WriteVariable, wanted: Wanted): Step {
  return assign(context, value, storedType(context, variable), wanted, (step) =>
    writeVariable(context, variable, step),
  );
}

export function lowerReadField(context: Context, { object, name, type }: ReadField): Step {
  const { types, machine: { layouts, options } } = context;
  const mayBeAbsent = options.isOpenWorld && isSubtype(types, types.builtins.nil, type);
  const holder = context.lower(object, object.type);
  return apply(mayBeAbsent ? objects.readAddedField : objects.readField, holder, layouts.keyOf(name));
}

export function lowerWriteField(
  context: Context,
  { object, name, fieldType, value }: WriteField,
  wanted: Wanted,
): Step {
  const holder = context.lower(object, object.type);
  const key = context.machine.layouts.keyOf(name);
  return assign(context, value, fieldType, wanted, (step) => apply(objects.writeField, holder, step, key));
}

export function readGlobal({ machine }: Context, global: Global): Step {
  const cell = machine.globalCell(global);
  return cell.isSettled ? constant(cell.value) : apply(nodes.readGlobal, cell);
}

export function lowerWriteGlobal(context: Context, { global, value }: WriteGlobal, wanted: Wanted): Step {
  const cell = context.machine.globalCell(global);
  return assign(context, value, global.type, wanted, (step) => apply(nodes.writeGlobal, step, cell));
}
