import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import { hasNoValue, isExact, type Type } from "../../types/type.js";
import { allocate } from "../calls/construction.js";
import { callMethod } from "../calls/call.js";
import { hasMethod } from "../lookup.js";
import { literal, nil, sequence, typeValue, write } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { assignClassVariable } from "./class-variables.js";
import { setterCall } from "./desugar.js";
import { typeNode } from "./expression.js";
import { assignField } from "./fields.js";
import { assignLastMatch } from "./last-match.js";
import { numberValue } from "./literals.js";
import { resolveIn } from "./type-values.js";
import { assignVariable, bind } from "./variables.js";

export function typeAssign(typer: Typer, { target, value, span }: ast.Assign): TypedNode {
  if (target.kind === "Call") return typeNode(typer, setterCall(target, value, span));
  if (target.kind === "Path") fail("misplaced-declaration", "can't declare constant dynamically", span);
  const isNamed = (node: ast.Node): node is ast.Var | ast.InstanceVar =>
    node.kind === "Var" || node.kind === "InstanceVar";
  const typed = typeNode(typer, value);
  if (isNamed(target) && isNamed(value) && target.name === value.name && isUserCode(span) && !span.source.expansion) {
    fail("misplaced-expression", "expression has no effect", span);
  }
  return assignTo(typer, target, typed);
}

function assignTo(typer: Typer, target: ast.Node, value: TypedNode): TypedNode {
  switch (target.kind) {
    case "Var":
      return assignVariable(typer, target.name, value, target.span);
    case "InstanceVar":
      return assignField(typer, target, value);
    case "ClassVar":
      return assignClassVariable(typer, target, value);
    case "Global":
      return assignLastMatch(typer, target, value);
    case "Underscore":
      return value;
    default:
      return fail("misplaced-expression", `can't assign to ${target.kind}`, target.span);
  }
}

export function typeDeclaration(typer: Typer, { target, type, value, span }: ast.TypeDeclaration): TypedNode {
  if (target.kind !== "Var") {
    const isInInitialize = typer.context.method?.def.name === "initialize" && target.kind === "InstanceVar";
    if (isInInitialize) return value ? assignTo(typer, target, typeNode(typer, value)) : nil(typer.types, span);
    const what =
      target.kind === "InstanceVar"
        ? "an instance variable"
        : target.kind === "ClassVar"
          ? "a class variable"
          : "a constant";
    fail("misplaced-declaration", `declaring the type of ${what} must be done at the class level`, span);
  }
  const known = typer.findLocal(target.name, span);
  if (known && !known.variable.persistent)
    fail("misplaced-declaration", `variable '${target.name}' already declared`, target.span);
  const declared = declaredType(typer, type);
  const typed = value && typeNode(typer, value);
  const local = typer.findLocal(target.name, span) ?? typer.declare(target.name);
  local.declared = declared.kind === "untyped" ? null : declared;
  return typed ? assignVariable(typer, target.name, typed, target.span) : nil(typer.types, span);
}

export function typeUninitialized(typer: Typer, { target, type: written, span }: ast.UninitializedVar): TypedNode {
  const type = isUserCode(span) ? declaredType(typer, written) : typer.types.virtualOf(resolveIn(typer, written, true));
  const blank = blankValue(typer, type, written);
  if (target.kind === "InstanceVar") typer.initialization?.noteWrite(target.name, span);
  if (target.kind !== "Var")
    return blank ? sequence([assignTo(typer, target, blank), nil(typer.types, span)], span) : nil(typer.types, span);
  const local = typer.findLocal(target.name, span) ?? typer.declare(target.name);
  local.declared = type.kind === "untyped" ? null : type;
  bind(typer, local, { kind: "declared", type, span: target.span });
  return sequence([...(blank ? [write(local.variable, blank)] : []), nil(typer.types, span)], span);
}

function declaredType(typer: Typer, node: ast.Node): Type {
  const type = resolveIn(typer, node, true);
  if (type.kind === "nominal" && type.bare && !typer.types.rules.storesBareGenerics)
    fail(
      "type-arguments",
      `can't declare variable of generic non-instantiated type ${type.definition.fullName}`,
      node.span,
    );
  typer.program.checkStorable(type, "the type of a variable", node.span);
  return typer.types.virtualOf(type);
}

/** Zeroed memory, for the types of which Crystal would have a usable value. */
function blankValue(typer: Typer, type: Type, { span }: ast.Node): TypedNode | null {
  const { builtins } = typer.types;
  if (hasNoValue(type) || !isExact(type) || type.kind !== "nominal" || !isUserCode(span)) return null;
  const numberKind = builtins.numberKindOf(type.definition.enumBase ?? type);
  if (numberKind) return literal(numberValue(0, numberKind), type, span);
  if (type === builtins.bool || type === builtins.char) return literal(type === builtins.bool ? false : 0, type, span);
  const maker = typeValue(typer.types, type, span);
  if (hasMethod(typer.program, maker.type, "__uninitialized"))
    return callMethod(typer, maker, "__uninitialized", [], span);
  return type.definition.kind === "struct" && !builtins.all.includes(type.definition)
    ? allocate(typer, type, span)
    : null;
}
