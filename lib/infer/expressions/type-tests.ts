import { error, fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { typeName } from "../../types/names.js";
import { casesOf, isOpen, narrowTo } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, membersOf, nominalOf, type Type } from "../../types/type.js";
import { callMethod } from "../calls/call.js";
import { hasMethod, watchBelow } from "../lookup.js";
import { interrupted, isA, lateError, sequence, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { typeNode } from "./expression.js";
import { resolveIn } from "./type-values.js";

export function typeIsA(typer: Typer, node: ast.IsA): TypedNode {
  const value = typeNode(typer, node.value);
  if (node.type.kind === "Path" && !node.isNilCheck) {
    const { kind } = typer.program.resolvePath(node.type, typer.context.scope);
    // `when LIMIT` arrives here too, and compares with the constant's value.
    if (kind === "constant" || kind === "number")
      return callMethod(typer, typeNode(typer, node.type), "===", [value], node.span);
  }
  const target = node.isNilCheck
    ? typer.types.builtins.nil
    : (typer.world.hooks.testTarget(typer, node.type, value.type) ?? resolveIn(typer, node.type, false));
  if (target.kind === "untyped") return sequence([value, unreachable(target, node.span)], node.span);
  watchBelow(typer, value.type);
  return value.type.kind === "noReturn" ? value : isA(typer.types, value, target, node.span);
}

export function typeRespondsTo(typer: Typer, node: ast.RespondsTo): TypedNode {
  const value = typeNode(typer, node.value);
  const responders = (type: Type): Type[] => {
    if (hasMethod(typer.program, type, node.name)) return [type];
    if (!isOpen(type)) return [];
    const cases = casesOf(typer.types, type);
    const found = cases.flatMap(responders);
    const isWhole =
      nominalOf(type)?.definition.abstract && cases.length > 0 && cases.every((one) => found.includes(one));
    return isWhole ? [type] : found;
  };
  typer.world.solver.watch(node.name, typer.unit);
  watchBelow(typer, value.type);
  if (value.type.kind === "noReturn") return value;
  const target = typer.types.union([typer.types.noReturn, ...membersOf(value.type).flatMap(responders)]);
  return isA(typer.types, value, target, node.span);
}

export function typeCast(typer: Typer, node: ast.Cast): TypedNode {
  const { types } = typer;
  const { span } = node;
  const nilable = node.kind === "NilableCast";
  const value = typeNode(typer, node.value);
  const target = resolveIn(typer, node.type, true);
  if (target === types.builtins.object || target === types.builtins.reference || target === types.builtins.class) {
    fail("invalid-cast", `can't cast to ${typeName(target)} yet`, node.type.span);
  }
  if (value.type.kind === "noReturn" || target.kind === "untyped")
    return interrupted([value, unreachable(target, span)], span) as TypedNode;
  watchBelow(typer, value.type);
  const passing = narrowTo(types, value.type, target);
  const isUpcast = isSubtype(types, value.type, target) || hasNoValue(passing);
  const reached = isUpcast && isStorable(typer, target) ? target : passing;
  const result = types.virtualOf(reached);
  if (hasNoValue(passing) && !hasNoValue(value.type) && !nilable) {
    const refusal = error(
      "invalid-cast",
      `can't cast ${typeName(value.type)} to ${typeName(types.devirtualize(target))}`,
      span,
    );
    return sequence([value, lateError(typer, refusal, result)], span);
  }
  return {
    kind: "Cast",
    value,
    target,
    nilable,
    type: nilable ? types.union([result, types.builtins.nil]) : result,
    span,
  };
}

function isStorable(typer: Typer, type: Type): boolean {
  return membersOf(type).every((member) => {
    const nominal = nominalOf(member);
    return !nominal || !(nominal.bare || typer.types.builtins.isRoot(nominal.definition));
  });
}
