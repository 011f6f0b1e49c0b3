import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import { merge } from "../../types/merging.js";
import { typeName } from "../../types/names.js";
import { depthOf, nominalOf, type NominalType, type Type } from "../../types/type.js";
import { typePositional } from "../calls/arguments.js";
import { literal, typeValue, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";

export const MAX_TYPE_DEPTH = 64;

/** The type that a type expression names here; untyped while a `typeof` in it is. */
export function resolveIn(typer: Typer, node: ast.Node, merges: boolean, scope = typer.context.scope): Type {
  const { types } = typer;
  let isPending = false;
  const typeOf = (operand: ast.TypeOf): Type => {
    const type = merge(
      types,
      typeOperands(typer, operand).map((typed) => typed.type),
    );
    isPending ||= type.kind === "untyped";
    return type.kind === "untyped" ? types.noReturn : type;
  };
  const resolved = typer.program.resolveType(node, scope, { merges, typeOf });
  checkNesting(typer, resolved, node.span);
  return isPending ? types.untyped : resolved;
}

export function typeTypeExpression(typer: Typer, node: ast.Node): TypedNode {
  const type = resolveIn(typer, node, true);
  if (type.kind === "untyped") return unreachable(type, node.span);
  return typeValue(
    typer.types,
    type.kind === "union" ? typer.types.virtualOf(type) : typer.types.devirtualize(type),
    node.span,
  );
}

/** Only numbers and characters have a size that does not depend on a memory layout; null for the rest. */
export function typeSizeOf(typer: Typer, { construct, type: written, span }: ast.LowLevel): TypedNode | null {
  if (construct !== "sizeof" || !written) return null;
  const { builtins } = typer.types;
  const type = resolveIn(typer, written, true);
  const kind = builtins.numberKindOf(nominalOf(type)?.definition.enumBase ?? type);
  const bits = kind ? Number(kind.slice(1)) : type === builtins.char ? 32 : type === builtins.bool ? 8 : null;
  return bits === null ? null : literal(BigInt(bits / 8), builtins.int32, span);
}

export function typeTypeOf(typer: Typer, node: ast.TypeOf): TypedNode {
  const operands = typeOperands(typer, node);
  const type = merge(
    typer.types,
    operands.map((operand) => operand.type),
  );
  const reason = "this `typeof` has no answer, because the type depends on itself";
  return type.kind === "untyped"
    ? unreachable(type, node.span, reason)
    : typeValue(typer.types, type, node.span, operands);
}

/** The operands never run, so they leave no trace, except that a `yield` among them still types the block. */
function typeOperands(typer: Typer, node: ast.TypeOf): TypedNode[] {
  const checkpoint = typer.checkpoint();
  typer.typeOfDepth++;
  const operands = typePositional(typer, node.expressions, []);
  typer.typeOfDepth--;
  const yields = typer.effects.slice(checkpoint.effects).filter((effect) => effect.kind === "yield");
  typer.restore(checkpoint);
  typer.effects.push(...yields);
  // A variable that is narrowed to nothing will never get a type, so there is no point in waiting for one.
  return operands.map((operand) =>
    operand.kind === "ReadVariable" &&
    operand.binding.kind === "narrowed" &&
    operand.type.kind === "untyped" &&
    operand.binding.from.type.kind !== "untyped"
      ? { ...operand, type: typer.types.noReturn }
      : operand,
  );
}

export function refuseUnknownArgument(generic: NominalType, name: string, span: Span): never {
  const subject = `the type parameter ${name} for the generic ${generic.definition.kind} ${typeName(generic)}`;
  return fail("type-arguments", `can't infer ${subject}. Please provide it explicitly`, span);
}

/** Checks a type that the code has made. Above all it stops a program that would make ever deeper types, such as `def f(x); f([x]); end`. */
export function checkNesting(typer: Typer, type: Type, span: Span): void {
  typer.world.hooks.checkType(type, span);
  if (depthOf(type) <= MAX_TYPE_DEPTH) return;
  const { tuple, namedTuple } = typer.types.builtins;
  const definition = type.kind === "nominal" ? type.definition : null;
  const what = definition === tuple ? "tuple" : definition === namedTuple ? "named tuple" : "generic";
  fail("limit-exceeded", `${what} type too nested`, span, {
    notes: [
      `Type arguments may nest ${MAX_TYPE_DEPTH} deep. A method or loop that wraps a value on each round makes a new type each time.`,
    ],
    ...(isUserCode(span) && { trace: [] }),
  });
}
