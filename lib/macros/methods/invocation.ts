import { fail } from "../../diagnostics/diagnostic.js";
import type { Call, Node } from "../../syntax/ast.js";
import { type Context, runBlock } from "../context.js";
import { className, textOfName } from "../inspection.js";
import { NIL, type Result, toNode } from "../values.js";

export type Method<Self> = (self: Self, call: Invocation) => Result;

/**
 * A key is the name, then `/N` for N arguments or `/*` for any number, then `&` for a block, then ` name:` for a
 * named argument: `size`, `split/1`, `reduce/1&`, `camelcase lower:`.
 */
export type MethodTable<Self> = Readonly<Record<string, Method<Self>>>;

type Collection = { elements: readonly object[] } | { entries: readonly object[] };

/** One call of a macro method, with its arguments evaluated. */
export class Invocation {
  constructor(
    readonly node: Call,
    readonly args: readonly Node[],
    readonly context: Context,
    private readonly owner: string,
  ) {}

  get fullName(): string {
    return this.owner === "" ? `::${this.node.name}` : `${this.owner}#${this.node.name}`;
  }

  fail(message: string): never {
    return fail("macro-code", message, this.node.nameSpan);
  }

  refuseArgument(index: number, expected: string): never {
    return this.fail(`argument to ${this.fullName} must be ${expected}, not ${className(this.args[index])}`);
  }

  yield(...values: Result[]): Node {
    return this.node.block ? runBlock(this.context, this.node.block, values.map(toNode)) : NIL;
  }

  /** The Bool given for the method's one named parameter. */
  option(otherwise: boolean): boolean {
    const [given] = this.node.namedArgs;
    if (!given) return otherwise;
    const value = this.context.evaluate(given.value);
    if (value.kind === "BoolLiteral") return value.value;
    return this.fail(
      `named argument '${given.name}' to ${this.fullName} must be a BoolLiteral, not ${className(value)}`,
    );
  }

  string(index: number): string {
    const arg = this.args[index];
    return arg.kind === "StringLiteral" ? arg.value : this.refuseArgument(index, "a StringLiteral");
  }

  name(index: number): string {
    return textOfName(this.args[index]) ?? this.refuseArgument(index, "a symbol, string, or macro id");
  }

  integer(index: number): number {
    const arg = this.args[index];
    if (arg.kind !== "NumberLiteral") return this.refuseArgument(index, "a number");
    return arg.numberKind.startsWith("f")
      ? this.fail(`argument to ${this.fullName} must be an integer`)
      : Number(arg.value);
  }

  /** How often to repeat something of `size`. */
  repetitions(size: number): number {
    const count = this.integer(0);
    if (count < 0) this.fail(`argument to ${this.fullName} can't be negative`);
    this.context.budget.allow(Math.max(size, 1) * count);
    return count;
  }

  /** Changes a literal in place, in a way that a failed REPL entry can undo: it may be the value of a constant. */
  splice(literal: Collection, start: number, count: number, ...added: object[]): void {
    const list = ownListOf(literal);
    const removed = list.splice(start, count, ...added);
    this.context.reflection.types.journal.record(() => ownListOf(literal).splice(start, added.length, ...removed));
  }
}

/** The parser gives all empty literals one shared list. */
function ownListOf(literal: Collection): object[] {
  const list = "elements" in literal ? literal.elements : literal.entries;
  if (list.length > 0) return list as object[];
  return "elements" in literal ? (literal.elements = []) : (literal.entries = []);
}
