import type { NominalType } from "../../types/type.js";
import { apply1 } from "../nodes/calls.js";
import { apply, sequence } from "../plan/compose.js";
import { constant } from "../plan/step.js";
import type { Closure } from "../procs.js";
import type { ProcValue, Value } from "../values.js";
import type { IntrinsicTable } from "./intrinsic.js";

const INVOKERS = [
  (proc: ProcValue): Value => proc.invoke(),
  (proc: ProcValue, a: Value): Value => proc.invoke(a),
  (proc: ProcValue, a: Value, b: Value): Value => proc.invoke(a, b),
  (proc: ProcValue, a: Value, b: Value, c: Value): Value => proc.invoke(a, b, c),
];

function invokeWithMany(proc: ProcValue, ...args: Value[]): Value {
  return proc.invoke(...args);
}

function areEqual(left: Closure, right: Closure): boolean {
  return left.code.instance === right.code.instance && left.cells.every((cell, index) => cell === right.cells[index]);
}

export const procIntrinsics: IntrinsicTable = {
  "core.proc_call": ({ operands: [proc, ...values], self, args, context, span }) => {
    const converted = values.map((value, index) =>
      context.convert(value, args[index], (self as NominalType).args[index]),
    );
    return context.call(INVOKERS[values.length] ?? invokeWithMany, [proc, ...converted], span);
  },
  "core.proc_arity": ({ operands: [proc], self }) => sequence([proc, constant((self as NominalType).args.length - 1)]),
  "core.proc_is_closure": ({ operands: [proc] }) => apply(apply1, proc, ({ cells }: Closure) => cells.length > 0),
  "core.proc_address": ({ operands: [proc], context: { machine } }) =>
    apply(apply1, proc, ({ code }: Closure) => machine.addressOf(code.instance)),
  "core.proc_equals": ({ operands, context, span }) => context.call(areEqual, operands, span),
};
