// The text of a macro's body, with its `{{ }}`, `{% if %}` and `{% for %}`.
import { fail } from "../diagnostics/diagnostic.js";
import type { MacroExpression, MacroFor, Node } from "../syntax/ast.js";
import { print, printMacroText } from "../syntax/printer.js";
import { type Context, withVariables } from "./context.js";
import { className, isTruthy } from "./inspection.js";
import { pairsOf } from "./methods/mappings.js";
import { elementsOfRange } from "./methods/ranges.js";
import { writtenTextOf } from "./pasting.js";
import { typeValue } from "./paths.js";
import { MacroId, toNode, TypeNode } from "./values.js";

export function render(node: Node, context: Context): void {
  switch (node.kind) {
    case "MacroLiteral": return write(node.text, context);
    case "MacroExpression": return renderValue(node, context.evaluate(node.value), context);
    case "Nop": return;
    case "Expressions":
      for (let at = 0; at < node.body.length; at++) render(node.body[at], context);
      return;
    case "MacroIf": return render(isTruthy(context.evaluate(node.condition)) ? node.then : node.else, context);
    case "MacroFor": return renderLoop(node, context);
    case "MacroVar":
      return write(context.freshName(node.name, node.keys.map((key) => print(context.evaluate(key))).join()), context);
    case "MacroVerbatim": return write(printMacroText(node.body), context);
    default: return write(print(node), context);
  }
}

export function renderValue(node: MacroExpression, value: Node, context: Context): void {
  if (!node.output) return;
  // A block's statements stay one expression wherever they are pasted.
  const isBlockBody = node.value.kind === "Yield" && value.kind !== "Nop";
  if (isBlockBody) write(" begin ", context);
  const block = context.call?.block;
  const written = block?.body === value ? writtenTextOf(block) : null;
  if (written !== null) context.pastes.push({ at: context.budget.written, original: value.span });
  write(written ?? print(value), context);
  if (isBlockBody) write(" end", context);
}

function write(text: string, context: Context): void {
  context.budget.write(text.length);
  context.output.push(text);
}

function renderLoop(loop: MacroFor, context: Context): void {
  rowsOf(context.evaluate(loop.iterable), loop, context).forEach((row, index) => {
    context.budget.spend(1);
    withVariables(context, loop.vars, [...row, toNode(index)], () => render(loop.body, context));
  });
}

/** The values of the loop's variables on each turn, apart from the index. */
function rowsOf(value: Node, { iterable: { span } }: MacroFor, context: Context): readonly (readonly Node[])[] {
  if ("elements" in value) return value.elements.map((element) => [element]);
  if ("entries" in value) return pairsOf(value);
  if (value.kind === "RangeLiteral") return elementsOfRange(value, span, context).map((element) => [element]);
  if (!(value instanceof TypeNode)) {
    const expected = "an array, hash, tuple, named tuple or a range literal";
    return fail("macro-code", `\`for\` expression must be ${expected}, not ${className(value)}`, span, {
      notes: [`It is \`${print(value)}\`.`],
    });
  }
  const { type } = value;
  if (type.kind !== "nominal" || !(type.keys || type.definition === context.reflection.types.builtins.tuple)) {
    return fail("macro-code", `can't iterate TypeNode of type ${value.text}, only tuple or named tuple types`, span);
  }
  return type.args.map((arg, index) => [
    ...(type.keys ? [new MacroId(type.keys[index])] : []),
    typeValue(arg, context),
  ]);
}
