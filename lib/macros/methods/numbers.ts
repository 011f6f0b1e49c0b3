import { lazy } from "../../lazy.js";
import type { NumberKind, NumberLiteral } from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { formatFloat32, formatFloat64 } from "../../text/float-text.js";
import { MacroId, number, symbol } from "../values.js";
import type { Invocation, Method, MethodTable } from "./invocation.js";

type OnIntegers = (left: bigint, right: bigint, call: Invocation) => bigint;
type OnFloats = (left: number, right: number) => number;

/** No integer type has more bits, so larger shifts and exponents need not be computed. */
const WIDEST = 128n;

export const numberMethods = lazy((): MethodTable<NumberLiteral> => ({
  kind: ({ numberKind }) => symbol(numberKind),
  to_number: (self) =>
    new MacroId(isFloat(self) ? floatText(Number(self.value), self.numberKind) : String(BigInt(self.value))),
  "zero?": ({ value }) => Number(value) === 0,
  "</1": (self, call) => orderOf(self, call) < 0,
  "<=/1": (self, call) => orderOf(self, call) <= 0,
  ">/1": (self, call) => orderOf(self, call) > 0,
  ">=/1": (self, call) => orderOf(self, call) >= 0,
  "<=>/1": (self, call) => (Number.isNaN(orderOf(self, call)) ? null : orderOf(self, call)),
  "+": (self) => self,
  "-": (self, call) => {
    if (self.numberKind.startsWith("u")) call.fail(`undefined method '-' for unsigned integer literal: ${print(self)}`);
    return isFloat(self)
      ? float(-Number(self.value), self.numberKind)
      : checked(-BigInt(self.value), self.numberKind, call);
  },
  "~": (self, call) => number(String(wrap(~integerOf(self, call), self.numberKind)), self.numberKind),
  "+/1": arithmetic(
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  "-/1": arithmetic(
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  "*/1": arithmetic(
    (a, b) => a * b,
    (a, b) => a * b,
  ),
  "//1": arithmetic(null, (a, b) => a / b),
  "///1": arithmetic(
    (a, b, call) => (a - modulo(a, b, call)) / b,
    (a, b) => Math.floor(a / b),
  ),
  "**/1": arithmetic(power, (a, b) => a ** b),
  "%/1": bitwise(modulo),
  "&/1": bitwise((a, b) => a & b),
  "|/1": bitwise((a, b) => a | b),
  "^/1": bitwise((a, b) => a ^ b),
  "<</1": bitwise((a, b) => shiftLeft(a, b)),
  ">>/1": bitwise((a, b) => shiftLeft(a, -b)),
}));

/** Negative, zero or positive; NaN when the two have no order. */
export function compareNumbers(left: NumberLiteral, right: NumberLiteral): number {
  const [a, b] = [left, right].map((one) => (isFloat(one) ? Number(one.value) : BigInt(one.value)));
  if (a < b) return -1;
  if (a > b) return 1;
  return a >= b ? 0 : NaN;
}

function isFloat({ numberKind }: NumberLiteral): boolean {
  return numberKind.startsWith("f");
}

function operandOf(call: Invocation): NumberLiteral {
  const [other] = call.args;
  return other.kind === "NumberLiteral" ? other : call.fail(`can't ${call.node.name} with ${print(other)}`);
}

function orderOf(self: NumberLiteral, call: Invocation): number {
  return compareNumbers(self, operandOf(call));
}

function arithmetic(onIntegers: OnIntegers | null, onFloats: OnFloats): Method<NumberLiteral> {
  return (self, call) => {
    const other = operandOf(call);
    const floating = [self, other].find(isFloat);
    if (onIntegers && !floating) {
      return checked(onIntegers(BigInt(self.value), BigInt(other.value), call), self.numberKind, call);
    }
    return float(onFloats(Number(self.value), Number(other.value)), floating?.numberKind ?? "f64");
  };
}

function bitwise(operation: OnIntegers): Method<NumberLiteral> {
  return (self, call) => {
    const other = operandOf(call);
    if (isFloat(other)) {
      call.fail(`argument to NumberLiteral#${call.node.name} can't be float literal: ${print(other)}`);
    }
    return number(
      String(wrap(operation(integerOf(self, call), BigInt(other.value), call), self.numberKind)),
      self.numberKind,
    );
  };
}

function integerOf(self: NumberLiteral, call: Invocation): bigint {
  return isFloat(self)
    ? call.fail(`undefined method '${call.node.name}' for float literal: ${print(self)}`)
    : BigInt(self.value);
}

function modulo(dividend: bigint, divisor: bigint, call: Invocation): bigint {
  return divisor === 0n ? call.fail("Division by 0") : ((dividend % divisor) + divisor) % divisor;
}

function power(base: bigint, exponent: bigint, call: Invocation): bigint {
  if (exponent < 0n) call.fail("Cannot raise an integer to a negative integer power, use floats for that");
  return base ** (exponent > WIDEST ? WIDEST + (exponent % 2n) : exponent);
}

function shiftLeft(value: bigint, count: bigint): bigint {
  return value << (count > WIDEST ? WIDEST : count);
}

function wrap(value: bigint, kind: NumberKind): bigint {
  const bits = Number(kind.slice(1));
  return kind.startsWith("u") ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
}

function checked(value: bigint, kind: NumberKind, call: Invocation): NumberLiteral {
  return wrap(value, kind) === value ? number(String(value), kind) : call.fail("Arithmetic overflow");
}

function float(value: number, kind: NumberKind): NumberLiteral {
  return number(floatText(value, kind), kind);
}

function floatText(value: number, kind: NumberKind): string {
  return kind === "f32" ? formatFloat32(Math.fround(value)) : formatFloat64(value);
}
