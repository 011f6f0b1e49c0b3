// The methods of hash and named tuple literals.
import { lazy } from "../../lazy.js";
import type { HashEntry, HashLiteral, NamedTupleLiteral, Node } from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { areEqual, isTruthy } from "../inspection.js";
import { hash, MacroId, namedArgument, namedTuple, NOP, tuple } from "../values.js";
import type { Invocation, MethodTable } from "./invocation.js";
import { splatted } from "./sequences.js";

type Mapping = HashLiteral | NamedTupleLiteral;
type Pair = readonly [key: Node, value: Node];

export const mappingMethods = lazy((): MethodTable<Mapping> => ({
  size: ({ entries }) => entries.length,
  "empty?": ({ entries }) => entries.length === 0,
  keys: (self) => pairsOf(self).map(([key]) => key),
  values: ({ entries }) => entries.map(({ value }) => value),
  to_a: (self) => pairsOf(self).map((pair) => tuple([...pair])),
  of_key: (self) => (self.kind === "HashLiteral" && self.of?.key) || NOP,
  of_value: (self) => (self.kind === "HashLiteral" && self.of?.value) || NOP,
  type: (self) => (self.kind === "HashLiteral" && self.container) || NOP,
  "[]/1": (self, call) => self.entries[indexOfKey(self, call, 0)]?.value ?? null,
  "has_key?/1": (self, call) => indexOfKey(self, call, 0) >= 0,
  "map&": (self, call) => pairsOf(self).map((pair) => call.yield(...pair)),
  "each&": each,
  "each_with_index&": each,
  "select&": (self, call) => filtered(self, (pair) => isTruthy(call.yield(...pair))),
  "reject&": (self, call) => filtered(self, (pair) => !isTruthy(call.yield(...pair))),
  "select/*": (self, call) => filteredByKeys(self, call, true),
  "reject/*": (self, call) => filteredByKeys(self, call, false),
  double_splat: doubleSplat,
  "double_splat/1": doubleSplat,
  "[]=/2": (self, call) => {
    const [key, value] = call.args;
    const index = indexOfKey(self, call, 0);
    const [start, count] = index < 0 ? [self.entries.length, 0] : [index, 1];
    if (self.kind === "HashLiteral") call.splice(self, start, count, { key, value });
    else call.splice(self, start, count, namedArgument(call.name(0), value));
    return value;
  },
  clear: (self, call) => {
    call.splice(self, 0, self.entries.length);
    return self;
  },
}));

export function pairsOf(mapping: Mapping): Pair[] {
  return mapping.entries.map((entry) => ["key" in entry ? entry.key : new MacroId(entry.name), entry.value]);
}

function indexOfKey(self: Mapping, call: Invocation, argument: number): number {
  call.context.budget.spend(self.entries.length / 16);
  if (self.kind === "HashLiteral") return self.entries.findIndex(({ key }) => areEqual(key, call.args[argument]));
  const wanted = call.name(argument);
  return self.entries.findIndex(({ name }) => name === wanted);
}

function each(self: Mapping, call: Invocation): null {
  pairsOf(self).forEach((pair, index) => call.yield(...pair, index));
  return null;
}

function filtered(self: Mapping, keeps: (pair: Pair, index: number) => boolean): Mapping {
  const kept = pairsOf(self).map(keeps);
  if (self.kind === "HashLiteral") return hash(self.entries.filter((_, index) => kept[index]));
  return namedTuple(self.entries.filter((_, index) => kept[index]));
}

function filteredByKeys(self: Mapping, call: Invocation, keepsNamed: boolean): Mapping {
  if (call.args.length === 0) {
    call.fail(`wrong number of arguments for macro '${call.fullName}' (given 0, expected 1+)`);
  }
  const named = call.args.map((_, argument) => indexOfKey(self, call, argument));
  return filtered(self, (_, index) => named.includes(index) === keepsNamed);
}

function doubleSplat(self: Mapping, call: Invocation): MacroId {
  const printEntry = ({ key, value }: HashEntry): string => `${print(key)} => ${print(value)}`;
  return splatted(self.kind === "HashLiteral" ? self.entries.map(printEntry) : self.entries.map(print), call);
}
