import type {
  Allocate, ArrayLiteral, Concatenation, Literal, MakeProc, Tuple, TupleElement, TypeValue,
} from "../../infer/typed-tree.js";
import type { TypeTable } from "../../types/table.js";
import { isExact, membersOf, type NominalType } from "../../types/type.js";
import { apply1 } from "../nodes/calls.js";
import { emptyListOfObjects } from "../nodes/lists.js";
import * as objects from "../nodes/objects.js";
import { apply, applyTo, balanced, list, sequence } from "../plan/compose.js";
import type { Parts } from "../plan/scattering.js";
import { constant, type Step } from "../plan/step.js";
import { slotKindOf, toInteger } from "../representation/tags.js";
import type { TupleValue, Value } from "../values.js";
import type { Context, Wanted } from "./context.js";
import { copied, lowerOwned } from "./ownership.js";
import { cellOf } from "./variables.js";

export function literalValue({ machine, types: { builtins } }: Context, { value, type }: Literal): Value {
  if (type === builtins.symbol) return machine.symbol(value as string);
  const kind = builtins.numberKindOf(type);
  if (kind === "f64" || kind === "f32") return kind === "f32" ? Math.fround(Number(value)) : Number(value);
  return typeof value === "bigint" ? toInteger(value) : value;
}

export function lowerTypeValue({ machine }: Context, { type, denotes }: TypeValue): Step {
  return constant(machine.classValue(type.kind === "metaclass" ? type.instance : denotes));
}

export function lowerTuple(context: Context, { elements, type }: Tuple): Step {
  if (type.kind !== "nominal") return sequence(elements.map((element) => context.lower(element, null)));
  const items = elements.map((element, index) => lowerOwned(context, element, type.args[index]));
  if (items.every((item) => item.isConstant)) {
    return constant(context.machine.tuple(type, items.map((item) => item.operands[0] as Value)));
  }
  const parts: Parts = new Map(
    type.args.map((arg, index) => [index, { kind: slotKindOf(context.types, arg), blank: null }]),
  );
  return applyTo(objects.makeTuple, [list(items), type, parts]);
}

export function lowerTupleElement(context: Context, { tuple, index, type }: TupleElement, wanted: Wanted): Step {
  const whole = context.lower(tuple, tuple.type);
  const [first] = membersOf(tuple.type);
  if (first.kind !== "nominal" || !wanted) return whole;
  const { conversions } = context.machine;
  const element = isExact(tuple.type)
    ? context.convert(apply(objects.tupleItem, whole, index), first.args[index], type)
    : apply(apply1, whole, ({ tag, items }: TupleValue) => conversions.convert(items[index], tag.args[index], type));
  return context.convert(copied(context, element, type), type, wanted);
}

export function lowerArrayLiteral(context: Context, { elements, elementType, type }: ArrayLiteral): Step {
  if (elements.length === 0) return emptyArray(context.types, type as NominalType);
  const items = list(elements.map((element) => lowerOwned(context, element, elementType)));
  return apply(objects.makeArray, items, type as NominalType);
}

function emptyArray(types: TypeTable, type: NominalType): Step {
  const holdsObjects = slotKindOf(types, type.args[0]) === "other";
  return apply(objects.makeArray, holdsObjects ? apply(emptyListOfObjects) : list([]), type);
}

export function lowerConcatenation(context: Context, { parts }: Concatenation): Step {
  const strings = parts.map((part) => context.lower(part, context.types.builtins.string));
  return strings.length === 0
    ? constant("")
    : balanced(strings, (left, right) => apply(objects.concatenate, left, right));
}

export function lowerAllocate({ machine, types }: Context, { type }: Allocate): Step {
  if (type.definition === types.builtins.array) return emptyArray(types, type);
  const blank = type === types.builtins.string ? "" : machine.layouts.blankOf(type);
  if (blank !== null || type === types.builtins.nil) return constant(blank);
  const { shape, parts, prepare } = machine.layouts.of(type);
  const object = applyTo(objects.allocate, [shape, type, parts]);
  return prepare ? apply(apply1, object, prepare) : object;
}

export function lowerMakeProc(context: Context, { instance, type }: MakeProc): Step {
  const cells = list(instance.typing.captures.map((variable) => cellOf(context, variable)));
  return apply(apply1, cells, context.machine.procs.makerOf(instance, type as NominalType));
}
