import { plainName } from "../../types/names.js";
import { isExact, type NominalType, type Type } from "../../types/type.js";
import type { Machine } from "../machine.js";
import { apply1 } from "../nodes/calls.js";
import { differs, same } from "../nodes/objects.js";
import { apply, sequence } from "../plan/compose.js";
import { constant } from "../plan/step.js";
import { type Backtrace, describePlace } from "../trail.js";
import { type ArrayValue, type ClassValue, type Fields, itemsOf, type SymbolValue, type Value } from "../values.js";
import type { Intrinsic, IntrinsicTable, Use } from "./intrinsic.js";

/** An intrinsic that applies a function to its only operand. */
function helper<Operand>(make: (machine: Machine, use: Use) => (operand: Operand) => unknown): Intrinsic {
  return (use) => apply(apply1, use.operands[0], make(use.context.machine, use));
}

function backtraceLines(machine: Machine, backtrace: Backtrace): ArrayValue {
  const { types, trail } = machine;
  return machine.array(types.array(types.builtins.string), trail.userPlaces(backtrace).map(describePlace));
}

function shallowCopy(machine: Machine, original: Value): Value {
  if (typeof original !== "object" || original === null) return original;
  if ("start" in original) {
    return { ...original, tag: original.tag, items: itemsOf(original as ArrayValue).slice(), start: 0 } as ArrayValue;
  }
  // Only objects and structs come from a constructor; the other values never change.
  if (original.constructor === Object) return original;
  const { layouts } = machine;
  const type = original.tag as NominalType;
  const copy = layouts.shallowCopier(type)(original as Fields);
  for (const [name, field] of layouts.of(type).fields) {
    const key = layouts.keyOf(name);
    if (copy[key] !== null) copy[key] = machine.copier(field.type)?.(copy[key]) ?? copy[key];
  }
  return copy;
}

/** Equal strings cannot be told apart, so they share an address. */
function addressOfString(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash, 31) + text.charCodeAt(index);
  return 0x550000000000 + (hash >>> 0) * 16;
}

const classOf: Intrinsic = ({ operands: [value], self, context: { machine } }) => {
  const type = self as Type;
  const classFor = (tag: Type): ClassValue =>
    machine.classValue(tag.kind === "metaclass" ? machine.types.builtins.class : tag);
  if (isExact(type)) return sequence([value, constant(classFor(type))]);
  return apply(apply1, value, (object: Value) => classFor(machine.tagOf(object, type)));
};

export const objectIntrinsics: IntrinsicTable = {
  "core.same": ({ operands: [left, right] }) => apply(same, left, right),
  "core.differs": ({ operands: [left, right] }) => apply(differs, left, right),
  "core.class": classOf,
  "core.class_name": helper(() => ({ tag }: ClassValue) => plainName(tag.instance)),
  "core.type_id": helper((machine, { self }) => (value: Value) => machine.tagOf(value, self as Type).id),
  "core.object_id": helper((machine) => (object: object | string) =>
    (typeof object === "string" ? addressOfString(object) : machine.addressOf(object))),
  "core.shallow_copy": helper((machine) => (original: Value) => shallowCopy(machine, original)),
  "core.symbol_name": helper(() => ({ name }: SymbolValue) => name),
  "core.raise": ({ operands, context, span }) =>
    context.call((exception: Fields) => context.machine.throw(exception), operands, span),
  "core.backtrace": helper((machine) => (exception: Fields) => {
    const backtrace = machine.backtraces.get(exception);
    return backtrace ? backtraceLines(machine, backtrace) : null;
  }),
  "core.caller": ({ context, span }) =>
    context.call(() => backtraceLines(context.machine, context.machine.trail.capture()), [], span),
};
