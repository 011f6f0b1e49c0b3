import type { Call, Node } from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { className } from "../inspection.js";
import { MacroId, MetaVar, string, symbol, toNode, TypeNode } from "../values.js";
import { commonMethods } from "./common.js";
import { declarationMethods, variableMethods } from "./declarations.js";
import { functions } from "./functions.js";
import { Invocation, type Method, type MethodTable } from "./invocation.js";
import { mappingMethods } from "./mappings.js";
import { nodeMethods } from "./nodes.js";
import { numberMethods } from "./numbers.js";
import { rangeMethods } from "./ranges.js";
import { sequenceMethods } from "./sequences.js";
import { stringMethods } from "./strings.js";
import { typeMethods } from "./types.js";

interface Overload<Self> {
  /** Null for any number. */
  readonly arity: number | null;
  readonly takesBlock: boolean;
  readonly option: string | undefined;
  readonly method: Method<Self>;
}

const NO_OVERLOADS: readonly never[] = [];
const overloadsByTable = new WeakMap<object, ReadonlyMap<string, readonly unknown[]>>();

export function callMethod(self: Node, node: Call, args: readonly Node[], context: Context): Node {
  const call = new Invocation(node, args, context, className(self));
  return (
    callOwnMethod(self, call) ??
    invoke(commonMethods(), self, call) ??
    call.fail(`undefined macro method '${call.fullName}'`)
  );
}

export function isFunction(name: string): boolean {
  return overloadsOf(functions(), name).length > 0;
}

export function callFunction(node: Call, args: readonly Node[], context: Context): Node {
  const call = new Invocation(node, args, context, "");
  return invoke(functions(), context, call) ?? call.fail(`undefined macro method: '${node.name}'`);
}

function callOwnMethod(self: Node, call: Invocation): Node | null {
  if (self instanceof TypeNode) return invoke(typeMethods(), self.type, call);
  if (self instanceof MetaVar) return invoke(variableMethods(), self, call);
  if (self instanceof MacroId) return callAsString(self.text, call, (text) => new MacroId(text));
  switch (self.kind) {
    case "StringLiteral": return callAsString(self.value, call, string);
    case "SymbolLiteral": return callAsString(self.value, call, symbol);
    case "NumberLiteral": return invoke(numberMethods(), self, call);
    case "ArrayLiteral": case "TupleLiteral": return invoke(sequenceMethods(), self, call);
    case "HashLiteral": case "NamedTupleLiteral": return invoke(mappingMethods(), self, call);
    case "RangeLiteral": return invoke(rangeMethods(), self, call);
    default:
      return invoke(
        (nodeMethods()[self.kind] ?? declarationMethods()[self.kind] ?? NO_METHODS) as MethodTable<Node>,
        self,
        call,
      );
  }
}

const NO_METHODS: MethodTable<Node> = {};

/** Symbols and MacroIds share the methods of strings, and text results keep the receiver's class. */
function callAsString(text: string, call: Invocation, likeReceiver: (text: string) => Node): Node | null {
  const result = invoke(stringMethods(), text, call);
  return result?.kind === "StringLiteral" ? likeReceiver(result.value) : result;
}

/** Null when the table lacks the name. */
function invoke<Self>(table: MethodTable<Self>, self: Self, call: Invocation): Node | null {
  const { name, block, namedArgs } = call.node;
  const overloads = overloadsOf(table, name);
  if (overloads.length === 0) return null;
  const fits = ({ arity }: Overload<Self>): boolean => arity === null || arity === call.args.length;
  const chosen =
    overloads.find((overload) => fits(overload) && overload.takesBlock === (block !== null)) ??
    refuse(overloads, overloads.some(fits), call);
  const unknown = namedArgs.find((arg) => arg.name !== chosen.option);
  if (unknown) {
    call.fail(chosen.option ? `no parameter named '${unknown.name}'` : "named arguments are not allowed here");
  }
  return toNode(chosen.method(self, call));
}

function refuse<Self>(overloads: readonly Overload<Self>[], countFits: boolean, call: Invocation): never {
  const subject = `macro '${call.fullName}'`;
  if (countFits && call.node.block) {
    call.fail(`${subject} is not expected to be invoked with a block, but a block was given`);
  }
  if (countFits) call.fail(`${subject} is expected to be invoked with a block, but no block was given`);
  const arities = overloads.map(({ arity }) => arity ?? 0);
  const expected = [...new Set([Math.min(...arities), Math.max(...arities)])].join("..");
  return call.fail(`wrong number of arguments for ${subject} (given ${call.args.length}, expected ${expected})`);
}

/** Tables are indexed on first use, which keeps them out of start-up. */
function overloadsOf<Self>(table: MethodTable<Self>, name: string): readonly Overload<Self>[] {
  let byName = overloadsByTable.get(table);
  if (!byName) {
    const index = new Map<string, Overload<Self>[]>();
    for (const [key, method] of Object.entries(table)) {
      const [, own, count, block, option] = /^(.+?)(?:\/([\d*]))?(&)?(?: (\w+):)?$/.exec(key) ?? [];
      const overload = {
        arity: count === "*" ? null : Number(count ?? 0),
        takesBlock: block !== undefined,
        option,
        method,
      };
      index.set(own, [...(index.get(own) ?? []), overload]);
    }
    overloadsByTable.set(table, (byName = index));
  }
  return (byName.get(name) ?? NO_OVERLOADS) as readonly Overload<Self>[];
}
