// The code inside `{{ }}` and `{% %}`.
import { fail } from "../diagnostics/diagnostic.js";
import { flatMap } from "../lists.js";
import type { Call, InstanceVar, Node, Var, Yield } from "../syntax/ast.js";
import { magicValue } from "../syntax/printer/magic-constants.js";
import type { Span } from "../syntax/source.js";
import { callOf } from "../syntax/synthetic.js";
import type { Context } from "./context.js";
import { className, display, isA, isNil, isTruthy } from "./inspection.js";
import { callFunction, callMethod, isFunction } from "./methods/dispatch.js";
import { rewritten } from "./pasting.js";
import { resolve, typeValue } from "./paths.js";
import { elementsToUnpack, spread } from "./unpacking.js";
import { array, hash, methodValue, namedArgument, NIL, NOP, string, toNode, TypeNode } from "./values.js";

export function evaluate(node: Node, context: Context): Node {
  context.budget.spend(1);
  switch (node.kind) {
    case "Var": return context.variables.get(node.name) ?? evaluateBareName(node.name, node.span, context);
    case "Call": return evaluateCall(node, context);
    case "Nop": case "NilLiteral": case "BoolLiteral": case "NumberLiteral": case "CharLiteral": case "StringLiteral":
    case "SymbolLiteral": case "MacroLiteral":
      return node;
    default: return evaluateCompound(node, context);
  }
}

function evaluateCompound(node: Node, context: Context): Node {
  const valueOf = context.evaluate;
  switch (node.kind) {
    case "Assign": return assign(node.target, valueOf(node.value), context);
    case "Expressions": return node.body.reduce((_: Node, statement) => valueOf(statement), NOP);
    case "If": case "Unless":
      return valueOf(isTruthy(valueOf(node.condition)) === (node.kind === "If") ? node.then : node.else);
    case "And": case "Or": {
      const left = valueOf(node.left);
      return isTruthy(left) === (node.kind === "And") ? valueOf(node.right) : left;
    }
    case "Path": case "Generic": return resolve(node, context);
    case "InstanceVar": return evaluateSiteVariable(node, context);
    case "MagicConstant": return toNode(magicValue(node.name, node.span));
    case "StringInterpolation": {
      const parts = node.parts.map((part) => display(valueOf(part)));
      context.budget.allow(parts.reduce((size, part) => size + part.length, 0));
      return string(parts.join(""));
    }
    case "RegexLiteral":
      return node.pattern.kind === "StringLiteral"
        ? node
        : { ...node, pattern: string(display(valueOf(node.pattern))) };
    // The `of` is dropped: `[] of Nil` is the idiom for a list that will be filled with anything.
    case "ArrayLiteral": return array(evaluateList(node.elements, context));
    case "TupleLiteral": return { ...node, elements: evaluateList(node.elements, context) };
    case "HashLiteral":
      return hash(node.entries.map(({ key, value }) => ({ key: valueOf(key), value: valueOf(value) })));
    case "NamedTupleLiteral":
      return { ...node, entries: node.entries.map(({ name, value }) => namedArgument(name, valueOf(value))) };
    case "RangeLiteral": return { ...node, from: valueOf(node.from), to: valueOf(node.to) };
    case "Not": return toNode(!isTruthy(valueOf(node.value)));
    case "IsA": return toNode(node.isNilCheck ? isNil(valueOf(node.value)) : isA(valueOf(node.value), node.type));
    case "Splat": return callMethod(valueOf(node.value), bareCall("splat", node.span), [], context);
    case "DoubleSplat": return callMethod(valueOf(node.value), bareCall("double_splat", node.span), [], context);
    case "OpAssign": return evaluateUpdate(node.target, node.operator, node.value, context);
    case "MultiAssign": return evaluateMultiAssign(node.targets, node.values.map(valueOf), context);
    case "Yield": return evaluateYield(node, context);
    case "LowLevel": return fail("not-supported", `Loupe does not support \`${node.construct}\``, node.span);
    default: return fail("macro-code", `can't execute ${className(node)} in a macro`, node.span);
  }
}

function bareCall(name: string, span: Span): Call {
  return callOf(null, name, [], span, { hasParentheses: false });
}

/** The parser does not know a macro's variables, so it may have read one as a call. */
function isBareName(node: Node): node is Var | (Call & { readonly receiver: null; readonly block: null }) {
  if (node.kind !== "Call") return node.kind === "Var";
  return !node.receiver && !node.hasParentheses && !node.block && node.args.length + node.namedArgs.length === 0;
}

function evaluateBareName(name: string, span: Span, context: Context): Node {
  if (!isFunction(name)) return fail("macro-code", `undefined macro variable '${name}'`, span);
  return callFunction(bareCall(name, span), [], context);
}

function evaluateCall(call: Call, context: Context): Node {
  if (isBareName(call)) return context.variables.get(call.name) ?? evaluateBareName(call.name, call.span, context);
  if (!call.receiver) return callFunction(call, evaluateList(call.args, context), context);
  const receiver = evaluate(call.receiver, context);
  // `a < b < c` compares b with c, not the first answer with c.
  const link = call.receiver;
  if (isOrdering(call) && link.kind === "Call" && isOrdering(link)) {
    return isTruthy(receiver) ? evaluateCall({ ...call, receiver: link.args[0] }, context) : receiver;
  }
  return callMethod(receiver, call, evaluateList(call.args, context), context);
}

function isOrdering({ name, args }: Call): boolean {
  return args.length === 1 && (name === "<" || name === "<=" || name === ">" || name === ">=");
}

function evaluateList(nodes: readonly Node[], context: Context): Node[] {
  return flatMap(nodes, (node) => {
    if (node.kind !== "Splat") return [evaluate(node, context)];
    const value = evaluate(node.value, context);
    return "elements" in value
      ? value.elements
      : fail("macro-code", `can't splat ${className(value)} in a macro`, node.span);
  });
}

function evaluateSiteVariable(node: InstanceVar, context: Context): Node {
  const { site, reflection, call } = context;
  switch (node.name) {
    case "@type": return typeValue(site.type.kind === "metaclass" ? site.type.instance : site.type, context);
    case "@top_level": return new TypeNode(reflection.types.main.type);
    case "@def": return site.method ? methodValue(site.method, site.scope.owner) : NIL;
    case "@caller": return toNode(call && [call]);
    default: return fail("macro-code", `unknown macro instance var: '${node.name}'`, node.span);
  }
}

function assign(target: Node, value: Node, context: Context): Node {
  if (target.kind === "Var") context.variables.set(target.name, value);
  else if (target.kind === "Call" && target.receiver) {
    const setter = { ...target, name: `${target.name}=` };
    callMethod(evaluate(target.receiver, context), setter, [...evaluateList(target.args, context), value], context);
  } else if (target.kind !== "Underscore") {
    fail("macro-code", `can only assign to variables, not ${className(target)}`, target.span);
  }
  return value;
}

function evaluateUpdate(target: Node, operator: string, operand: Node, context: Context): Node {
  const isUnset = operator === "||" && target.kind === "Var" && !context.variables.has(target.name);
  const current = isUnset ? NIL : evaluate(target, context);
  if (operator === "||" || operator === "&&") {
    return isTruthy(current) === (operator === "||") ? current : assign(target, evaluate(operand, context), context);
  }
  return assign(
    target,
    callMethod(current, bareCall(operator, target.span), [evaluate(operand, context)], context),
    context,
  );
}

function evaluateMultiAssign(targets: readonly Node[], values: readonly Node[], context: Context): Node {
  const source = values.length === 1 ? elementsToUnpack(values[0], targets[0].span) : values;
  const shares = spread(source, targets.map(({ kind }) => kind === "Splat"));
  targets.forEach((target, index) => assign(target.kind === "Splat" ? target.value : target, shares[index], context));
  return shares[shares.length - 1];
}

/** The body of the call's block, in which `{{ param }}` has become the yielded value. */
function evaluateYield(node: Yield, context: Context): Node {
  if (context.isInline) return fail("macro-code", "can't use `{{yield}}` outside a macro", node.span);
  const block = context.call?.block;
  if (!block || node.args.length === 0) return block?.body ?? NOP;
  const values = evaluateList(node.args, context);
  const yielded = new Map(block.params.map(({ name }, index) => [name, values[index] ?? NOP]));
  return rewritten(block.body, (data) => {
    if ("source" in data) return data;
    const part = data as Node;
    return (part.kind === "MacroExpression" && isBareName(part.value) && yielded.get(part.value.name)) || null;
  });
}
