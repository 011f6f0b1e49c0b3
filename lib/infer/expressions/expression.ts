import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { typeCall } from "../calls/call.js";
import { nil, sequence, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { variableOf } from "../../syntax/synthetic.js";
import type { TypedNode } from "../typed-tree.js";
import { typeAssign, typeDeclaration, typeUninitialized } from "./assignment.js";
import { typeCase } from "./case.js";
import { readClassVariable } from "./class-variables.js";
import { typeArray, typeHash, typeNamedTuple, typeTuple } from "./collections.js";
import { typeIf, typeLogical } from "./conditions.js";
import { typePath } from "./constants.js";
import { expandMultiAssign, expandOpAssign } from "./desugar.js";
import { readField, readFieldOf } from "./fields.js";
import { typeJump } from "./jumps.js";
import { typeLiteral } from "./literals.js";
import { typeWhile } from "./loops.js";
import { typeInlineMacro } from "./macros.js";
import { readLastMatch } from "./last-match.js";
import { typeProcLiteral, typeProcPointer } from "./procs.js";
import { typeExceptionHandler } from "./rescue.js";
import { typeCast, typeIsA, typeRespondsTo } from "./type-tests.js";
import { typeSizeOf, typeTypeExpression, typeTypeOf } from "./type-values.js";
import { readVariable } from "./variables.js";
import { typeYield } from "./yield.js";

const DECLARATIONS: ReadonlyMap<string, string> = new Map([
  ["Def", "declare def"],
  ["Macro", "declare macro"],
  ["ClassDef", "declare class"],
  ["ModuleDef", "declare module"],
  ["EnumDef", "declare enum"],
  ["Alias", "declare alias"],
  ["AnnotationDef", "declare annotation"],
  ["InterfaceDef", "declare interface"],
  ["Include", "include"],
  ["Extend", "extend"],
  ["Require", "require"],
]);

export function typeNode(typer: Typer, node: ast.Node): TypedNode {
  const typed = typeByKind(typer, node);
  if (typed.type.kind === "noReturn") typer.flow.isDead = true;
  return typed;
}

/**
 * As in Crystal, what follows a jump is ignored, but what follows a call that never returns is still checked and
 * still gives the sequence its type. Neither is kept in the tree.
 */
export function typeStatements<Item>(
  typer: Typer,
  items: readonly Item[],
  span: Span,
  typeItem: (typer: Typer, item: Item) => TypedNode,
): TypedNode {
  const wasDead = typer.flow.isDead;
  const body: TypedNode[] = [];
  let last: TypedNode = nil(typer.types, span);
  let kept: TypedNode | null = null;
  for (let at = 0; at < items.length; at++) {
    typer.flow.isDead = wasDead;
    last = typeItem(typer, items[at]);
    if (kept?.type.kind !== "noReturn") body.push((kept = last));
    if (alwaysJumps(last)) break;
  }
  if (kept !== last) body.push(kept ? unreachable(last.type, last.span) : last);
  return sequence(body, span);
}

function alwaysJumps(node: TypedNode): boolean {
  if (node.type.kind !== "noReturn") return false;
  if (node.kind === "If") return alwaysJumps(node.then) && alwaysJumps(node.else);
  if (node.kind === "Try") return [node.body, ...node.rescues.map(({ body }) => body)].every(alwaysJumps);
  return node.kind === "Jump" || (node.kind === "Sequence" && alwaysJumps(node.body[node.body.length - 1]));
}

/** The cases are tried one by one, so the commonest come first. */
function typeByKind(typer: Typer, node: ast.Node): TypedNode {
  switch (node.kind) {
    case "Call":
      return typeCall(typer, node);
    case "Var":
      return readVariable(typer, node);
    case "Assign":
      return typeAssign(typer, node);
    case "InstanceVar":
      return readField(typer, node);
    case "Path":
      return typePath(typer, node);
    case "IsA":
      return typeIsA(typer, node);
    case "If":
    case "Unless":
      return typeIf(typer, node);
    case "Expressions":
      return typeStatements(typer, node.body, node.span, typeNode);
    case "Nop":
    case "NilLiteral":
    case "BoolLiteral":
    case "NumberLiteral":
    case "CharLiteral":
    case "StringLiteral":
    case "SymbolLiteral":
    case "StringInterpolation":
    case "RegexLiteral":
    case "RangeLiteral":
    case "MagicConstant":
      return typeLiteral(typer, node);
    case "ArrayLiteral":
      return typeArray(typer, node);
    case "HashLiteral":
      return typeHash(typer, node);
    case "TupleLiteral":
      return typeTuple(typer, node);
    case "NamedTupleLiteral":
      return typeNamedTuple(typer, node);
    case "ProcLiteral":
      return typeProcLiteral(typer, node);
    case "ProcPointer":
      return typeProcPointer(typer, node);
    case "ReadInstanceVar":
      return readFieldOf(typer, node);
    case "ClassVar":
      return readClassVariable(typer, node);
    case "Global":
      return readLastMatch(typer, node);
    case "Generic":
    case "Union":
    case "ProcNotation":
    case "Metaclass":
    case "Self":
      return typeTypeExpression(typer, node);
    case "TypeOf":
      return typeTypeOf(typer, node);
    case "RespondsTo":
      return typeRespondsTo(typer, node);
    case "Cast":
    case "NilableCast":
      return typeCast(typer, node);
    case "OpAssign":
      return typeNode(typer, expandOpAssign(typer, node));
    case "MultiAssign":
      return typeNode(typer, expandMultiAssign(typer, node));
    case "TypeDeclaration":
      return typeDeclaration(typer, node);
    case "UninitializedVar":
      return typeUninitialized(typer, node);
    case "And":
    case "Or":
    case "Not":
      return typeLogical(typer, node);
    case "While":
    case "Until":
      return typeWhile(typer, node);
    case "Case":
      return typeCase(typer, node);
    case "Return":
    case "Break":
    case "Next":
      return typeJump(typer, node);
    case "Yield":
      return typeYield(typer, node);
    case "ExceptionHandler":
      return typeExceptionHandler(typer, node);
    case "MacroExpression":
    case "MacroIf":
    case "MacroFor":
    case "MacroVerbatim":
    case "MacroLiteral":
      return typeInlineMacro(typer, node);
    case "Underscore":
      return typer.findLocal("_", node.span) ? readVariable(typer, variableOf("_", node.span)) : refuse(node);
    case "LowLevel":
      return typeSizeOf(typer, node) ?? refuse(node);
    case "Annotation":
      return nil(typer.types, node.span);
    case "VisibilityModifier":
      typeNode(typer, node.value);
      return fail("misplaced-declaration", "can't apply visibility modifier", node.span);
    default:
      return refuse(node);
  }
}

function refuse(node: ast.Node): never {
  const declaration = DECLARATIONS.get(node.kind);
  if (declaration) fail("misplaced-declaration", `can't ${declaration} dynamically`, node.span);
  if (node.kind === "Underscore") fail("misplaced-expression", "can't read from _", node.span);
  if (node.kind === "Select") fail("not-supported", "`select` is not supported: Loupe has no fibers", node.span);
  if (node.kind === "LowLevel") {
    if (node.construct === "out") fail("misplaced-expression", "out can only be used with lib funs", node.span);
    fail("not-supported", `\`${node.construct}\` is not supported: Loupe has no C bindings or raw memory`, node.span);
  }
  return fail("misplaced-expression", `can't use ${node.kind} as an expression`, node.span);
}
