import { escapeText } from "../../text/escapes.js";
import type { Block, BlockParam, Call, Node } from "../ast.js";
import { textOf } from "../source.js";
import { isOperatorName, type Layout, type NodeOf } from "./layout.js";
import { printInterpolated } from "./literals.js";
import { quoteSymbol } from "./quoting.js";

type Operation = NodeOf<
  | "ProcPointer"
  | "ReadInstanceVar"
  | "Splat"
  | "DoubleSplat"
  | "Yield"
  | "IsA"
  | "RespondsTo"
  | "Cast"
  | "NilableCast"
  | "TypeOf"
  | "And"
  | "Or"
  | "Not"
>;

const PREFIX_OPERATORS: ReadonlySet<string> = new Set(["+", "-", "~", "&+", "&-"]);

export function printCall(call: Call, layout: Layout): string {
  const { receiver } = call;
  if (call.name === "`" && !receiver) {
    const escape = (text: string): string => escapeText(text, false).replaceAll("`", "\\`");
    return `\`${printInterpolated(call.args[0], layout, escape)}\``;
  }
  if (!receiver) return (call.global ? "::" : "") + printInvocation(call, layout);
  const sugared = receiver.kind === "ImplicitObj" ? null : printSugared(call, receiver, layout);
  return sugared ?? `${printReceiver(receiver, layout)}.${printInvocation(call, layout)}`;
}

export function printBlock(block: Block, layout: Layout): string {
  const head = block.params.length > 0 ? `do |${block.params.map(printBlockParam).join(", ")}|` : "do";
  const isOneLine = block.body.kind !== "Nop" && !textOf(block.span).includes("\n");
  return `${head}${isOneLine ? ` ${layout.show(block.body)} ` : layout.body(block.body)}end`;
}

export function printOperation(node: Operation, layout: Layout): string {
  switch (node.kind) {
    case "ProcPointer": {
      const owner = node.receiver ? `${layout.show(node.receiver)}.` : node.global ? "::" : "";
      return `->${owner}${node.name}${node.parameterTypes.length > 0 ? `(${layout.list(node.parameterTypes)})` : ""}`;
    }
    case "ReadInstanceVar": return `${printReceiver(node.receiver, layout)}.${node.name}`;
    case "Splat": return `*${layout.show(node.value)}`;
    case "DoubleSplat": return `**${layout.show(node.value)}`;
    case "Yield": {
      const scope = node.scope ? `with ${layout.show(node.scope)} ` : "";
      return `${scope}yield${node.args.length > 0 ? `(${layout.list(node.args)})` : ""}`;
    }
    case "IsA":
      return `${printReceiver(node.value, layout)}.${node.isNilCheck ? "nil?" : `is_a?(${layout.show(node.type)})`}`;
    case "RespondsTo": return `${printReceiver(node.value, layout)}.responds_to?(${quoteSymbol(node.name)})`;
    case "Cast": case "NilableCast":
      return `${printReceiver(node.value, layout)}.${node.kind === "Cast" ? "as" : "as?"}(${layout.show(node.type)})`;
    case "TypeOf": return `typeof(${layout.list(node.expressions)})`;
    case "And": case "Or":
      return `${layout.operand(node.left)} ${node.kind === "And" ? "&&" : "||"} ${layout.operand(node.right)}`;
    case "Not": return node.value.kind === "ImplicitObj" ? ".!" : `!${printTight(node.value, layout)}`;
  }
}

function printReceiver(node: Node, layout: Layout): string {
  return node.kind === "Not" ? `(${layout.show(node)})` : printTight(node, layout);
}

/** An operand of something that binds more tightly than an ordering does. */
function printTight(node: Node, layout: Layout): string {
  return node.kind === "Call" && /^[<>]=?$/.test(node.name) ? `(${layout.show(node)})` : layout.operand(node);
}

/** Null when the call has no operator, index or assignment form. */
function printSugared(call: Call, receiver: Node, layout: Layout): string | null {
  const { name, args } = call;
  if (call.block && !shorthandOf(call.block)) return null;
  if (name === "[]" || name === "[]?") {
    return `${printReceiver(receiver, layout)}[${printArguments(call, layout)}]${name.slice(2)}`;
  }
  const last = args.at(-1);
  if (last?.kind === "Splat" || last?.kind === "DoubleSplat") return null;
  if (name === "[]=") {
    if (!last) return null;
    const indexes = printArguments({ ...call, args: args.slice(0, -1) }, layout);
    return `${printReceiver(receiver, layout)}[${indexes}] = ${layout.show(last)}`;
  }
  if (call.block || call.blockArg || call.namedArgs.length > 0 || args.length > 1) return null;
  if (!last) return PREFIX_OPERATORS.has(name) ? name + printTight(receiver, layout) : null;
  if (!isOperatorName(name)) {
    return name.endsWith("=") ? `${printReceiver(receiver, layout)}.${name.slice(0, -1)} = ${layout.show(last)}` : null;
  }
  if (name === "~") return null;
  const left = /^[<>]=?$/.test(name) ? layout.operand(receiver) : printTight(receiver, layout);
  return `${left} ${name} ${printTight(last, layout)}`;
}

/** What follows the dot. */
function printInvocation(call: Call, layout: Layout): string {
  const args = printArguments(call, layout);
  const block = call.block && !shorthandOf(call.block) ? ` ${printBlock(call.block, layout)}` : "";
  return call.name + (args !== "" || call.hasParentheses ? `(${args})` : "") + block;
}

function printArguments(call: Call, layout: Layout): string {
  const args = [...call.args, ...call.namedArgs].map((arg) => layout.show(arg));
  const shorthand = call.block && shorthandOf(call.block);
  if (shorthand) args.push(`&.${printInvocation(shorthand, layout)}`);
  if (call.blockArg) args.push(`&${layout.operand(call.blockArg)}`);
  return args.join(", ");
}

/** The `foo` of `&.foo`. */
function shorthandOf({ params, body }: Block): Call | null {
  if (params.length !== 1 || !params[0].name.startsWith("__arg") || body.kind !== "Call") return null;
  return body.receiver?.kind === "Var" && body.receiver.name === params[0].name ? body : null;
}

function printBlockParam({ name, splat, unpack }: BlockParam): string {
  return (splat ? "*" : "") + (unpack ? `(${unpack.map(printBlockParam).join(", ")})` : name);
}
