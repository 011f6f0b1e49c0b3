// The methods of array and tuple literals.
import { lazy } from "../../lazy.js";
import type { ArrayLiteral, Node, TupleLiteral } from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { areEqual, idOf, isTruthy, textOfName } from "../inspection.js";
import { array, MacroId, NOP, tuple } from "../values.js";
import type { Invocation, Method, MethodTable } from "./invocation.js";
import { compareNumbers } from "./numbers.js";
import { slice } from "./ranges.js";

type Sequence = ArrayLiteral | TupleLiteral;

export const sequenceMethods = lazy((): MethodTable<Sequence> => ({
  size: ({ elements }) => elements.length,
  "empty?": ({ elements }) => elements.length === 0,
  first: ({ elements }) => elements.at(0) ?? null,
  last: ({ elements }) => elements.at(-1) ?? null,
  of: (self) => (self.kind === "ArrayLiteral" && self.of) || NOP,
  type: (self) => (self.kind === "ArrayLiteral" && self.container) || NOP,
  "[]/1": (self, call) => {
    if (call.args[0].kind === "RangeLiteral") return subsequence(self, call);
    if (call.args[0].kind !== "NumberLiteral") call.refuseArgument(0, "a number or range");
    return self.elements.at(call.integer(0)) ?? null;
  },
  "[]/2": subsequence,
  "includes?/1": ({ elements }, { args }) => contains(elements, args[0]),
  "any?&": ({ elements }, call) => elements.some(passes(call)),
  "all?&": ({ elements }, call) => elements.every(passes(call)),
  "find&": ({ elements }, call) => elements.find(passes(call)) ?? null,
  "each&": eachWithIndex,
  "each_with_index&": eachWithIndex,
  "reduce&": ({ elements }, call) =>
    elements.length > 0 ? elements.reduce((memo, element) => call.yield(memo, element)) : null,
  "reduce/1&": ({ elements }, call) => elements.reduce((memo, element) => call.yield(memo, element), call.args[0]),
  "join/1": ({ elements }, call) => joined(elements.map(idOf), idOf(call.args[0]), call),
  splat: ({ elements }, call) => splatted(elements.map(print), call),
  "splat/1": ({ elements }, call) => splatted(elements.map(print), call),

  "map&": derived((elements, call) => elements.map((element) => call.yield(element))),
  "map_with_index&": derived((elements, call) => elements.map((element, index) => call.yield(element, index))),
  "select&": derived((elements, call) => elements.filter(passes(call))),
  "reject&": derived((elements, call) => elements.filter((element) => !isTruthy(call.yield(element)))),
  sort: derived((elements, call) => sortedBy(elements, (element) => element, call)),
  "sort_by&": derived((elements, call) => sortedBy(elements, (element) => call.yield(element), call)),
  shuffle: derived((elements) =>
    elements
      .map((node) => ({ node, rank: Math.random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ node }) => node),
  ),
  uniq: derived((elements, call) => {
    call.context.budget.spend(elements.length ** 2 / 16);
    return elements.filter(
      (element, index) => elements.findIndex((other) => other === element || areEqual(element, other)) === index,
    );
  }),
  "+/1": derived((elements, call) => [...elements, ...otherElements(call)]),
  "-/1": derived((elements, call) => elements.filter((element) => !contains(otherElements(call), element))),
  "*/1": derived((elements, call) => Array.from({ length: call.repetitions(elements.length) }, () => elements).flat()),

  "[]=/2": (self, call) => {
    const { elements } = self;
    const index = call.integer(0);
    if (!elements.at(index)) call.fail(`index out of bounds (index: ${index}, size: ${elements.length})`);
    call.splice(self, index < 0 ? index + elements.length : index, 1, call.args[1]);
    return call.args[1];
  },
  "<</1": changed((self, call) => call.splice(self, self.elements.length, 0, call.args[0])),
  "push/1": changed((self, call) => call.splice(self, self.elements.length, 0, call.args[0])),
  "unshift/1": changed((self, call) => call.splice(self, 0, 0, call.args[0])),
  clear: changed((self, call) => call.splice(self, 0, self.elements.length)),
}));

/** A comma-separated list, with the call's trailing string unless the list is empty. */
export function splatted(texts: readonly string[], call: Invocation): MacroId {
  const trailing = call.args.length > 0 ? call.string(0) : "";
  return new MacroId(texts.length > 0 ? joined(texts, ", ", call) + trailing : "");
}

function joined(texts: readonly string[], separator: string, call: Invocation): string {
  call.context.budget.allow(texts.reduce((size, text) => size + text.length + separator.length, 0));
  return texts.join(separator);
}

function like(self: Sequence, elements: readonly Node[]): Sequence {
  return self.kind === "ArrayLiteral" ? array(elements) : tuple(elements);
}

function derived(derive: (elements: readonly Node[], call: Invocation) => readonly Node[]): Method<Sequence> {
  return (self, call) => {
    const elements = derive(self.elements, call);
    call.context.budget.allow(elements.length);
    return like(self, elements);
  };
}

function changed(change: (self: Sequence, call: Invocation) => void): Method<Sequence> {
  return (self, call) => {
    change(self, call);
    return self;
  };
}

function subsequence(self: Sequence, call: Invocation): Sequence | null {
  const elements = slice(self.elements, call);
  return elements && like(self, elements);
}

function eachWithIndex({ elements }: Sequence, call: Invocation): null {
  // Elements that the block appends are visited too, so a list can serve as a queue.
  for (const [index, element] of elements.entries()) {
    if (call.node.name === "each") call.yield(element);
    else call.yield(element, index);
  }
  return null;
}

function passes(call: Invocation): (element: Node) => boolean {
  return (element) => isTruthy(call.yield(element));
}

function contains(elements: readonly Node[], wanted: Node): boolean {
  return elements.some((element) => areEqual(element, wanted));
}

function otherElements(call: Invocation): readonly Node[] {
  const [other] = call.args;
  return "elements" in other ? other.elements : call.refuseArgument(0, "a tuple or array");
}

function sortedBy(elements: readonly Node[], keyOf: (element: Node) => Node, call: Invocation): Node[] {
  const compare = (left: Node, right: Node): number => {
    if (left.kind === "NumberLiteral" && right.kind === "NumberLiteral") return compareNumbers(left, right);
    const [first, second] = [textOfName(left), textOfName(right)];
    if (first === null || second === null) return call.fail(`can't compare ${print(left)} to ${print(right)}`);
    return first < second ? -1 : Number(first > second);
  };
  return elements
    .map((node) => ({ node, key: keyOf(node) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ node }) => node);
}
