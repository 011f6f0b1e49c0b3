// Turns nodes back into source text, laid out as Crystal's macros show them. The text parses to the same tree.
import type { Def, Node } from "./ast.js";
import { printCall, printBlock, printOperation } from "./printer/calls.js";
import { printControl } from "./printer/control.js";
import { printDeclaration, printDefHead } from "./printer/declarations.js";
import { Layout } from "./printer/layout.js";
import { printLiteral } from "./printer/literals.js";
import { printMacroBody, printMacroCode } from "./printer/macro-code.js";
import { printType } from "./printer/types.js";
import { textOf } from "./source.js";

export function print(node: Node): string {
  return printNode(node, new Layout(printNode));
}

/** A def's first line without its `def`: `self.area(scale : Int32 = 1) : Float64`. */
export function printSignature(def: Def): string {
  return printDefHead(def, new Layout(printNode));
}

/** The body of a macro or of `{% verbatim %}`. */
export function printMacroText(body: Node): string {
  return printMacroBody(body, new Layout(printNode));
}

function printNode(node: Node, layout: Layout): string {
  switch (node.kind) {
    case "Nop": case "ImplicitObj": return "";
    case "Var": case "InstanceVar": case "ClassVar": case "Global": return node.name;
    case "LowLevel": return textOf(node.span);
    case "NilLiteral": case "BoolLiteral": case "NumberLiteral": case "CharLiteral": case "StringLiteral":
    case "StringInterpolation": case "SymbolLiteral": case "RegexLiteral": case "ArrayLiteral": case "HashLiteral":
    case "TupleLiteral": case "NamedTupleLiteral": case "RangeLiteral": case "NamedArgument": case "MagicConstant":
      return printLiteral(node, layout);
    case "Path": case "Underscore": case "Generic": case "Union": case "ProcNotation": case "Metaclass": case "Self":
    case "BoundedType":
      return printType(node, layout);
    case "Call": return printCall(node, layout);
    case "Block": return printBlock(node, layout);
    case "ProcPointer": case "ReadInstanceVar": case "Splat": case "DoubleSplat": case "Yield": case "IsA":
    case "RespondsTo": case "Cast": case "NilableCast": case "TypeOf": case "And": case "Or": case "Not":
      return printOperation(node, layout);
    case "Assign": case "OpAssign": case "MultiAssign": case "TypeDeclaration": case "UninitializedVar":
    case "Expressions": case "If": case "Unless": case "While": case "Until": case "When": case "Case": case "Select":
    case "Return": case "Break": case "Next": case "Rescue": case "ExceptionHandler":
      return printControl(node, layout);
    case "MacroLiteral": return node.text;
    case "MacroExpression": case "MacroIf": case "MacroFor": case "MacroVar": case "MacroVerbatim":
      return printMacroCode(node, layout);
    default: return printDeclaration(node, layout);
  }
}
