// A number or symbol literal may stand for another type where only that type fits, and a number may widen losslessly.
import { fail } from "../../diagnostics/diagnostic.js";
import type { NumberKind } from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import { underscore } from "../../text/casing.js";
import { typeName } from "../../types/names.js";
import { withProcsAs } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { membersOf, type Type } from "../../types/type.js";
import { numberValue } from "../expressions/literals.js";
import { converted, literal } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { Literal, TypedNode } from "../typed-tree.js";
import { callMethod } from "./call.js";

export interface Autocast {
  readonly type: Type;
  /** Null when the value is converted as the program runs. */
  readonly literal: Literal | null;
}

const MANTISSA_BITS = { f32: 24, f64: 53 };

export function mayAutocast({ types }: Typer, value: TypedNode): boolean {
  return isWritten(value) || types.builtins.numberKindOf(value.type) !== undefined;
}

function isWritten(value: TypedNode): value is Literal & { isWritten: true } {
  return value.kind === "Literal" && value.isWritten === true;
}

/** One for each member of `wanted` that `value` can become. */
export function autocastsTo(typer: Typer, value: TypedNode, wanted: Type): Autocast[] {
  const { builtins } = typer.types;
  const from = builtins.numberKindOf(value.type);
  return membersOf(wanted).flatMap((type): Autocast[] => {
    const to = builtins.numberKindOf(type);
    if (isWritten(value) && typeof value.value === "string") {
      const member = enumMembers(typer, type).find(
        ({ name }) => underscore(name, 0) === underscore(value.value as string, 0),
      );
      return member ? [{ type, literal: literal(member.value, type, value.span) }] : [];
    }
    if (!from || !to) return [];
    if (!isWritten(value)) return widens(from, to) ? [{ type, literal: null }] : [];
    const number = value.value as number | bigint;
    return fits(number, to) ? [{ type, literal: literal(numberValue(number, to), type, value.span) }] : [];
  });
}

export function enumMembers({ program }: Typer, type: Type): { name: string; value: bigint }[] {
  if (type.kind !== "nominal" || type.definition.kind !== "enum") return [];
  return [...program.constantsOf(type.definition)].flatMap(([name, member]) =>
    member.kind === "constant" && member.enumValue !== null ? [{ name, value: member.enumValue }] : [],
  );
}

function rangeOf(kind: NumberKind): readonly [bigint, bigint] {
  const bits = BigInt(kind.slice(1));
  return kind.startsWith("u") ? [0n, (1n << bits) - 1n] : [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n];
}

function fits(value: number | bigint, to: NumberKind): boolean {
  if (to === "f32" || to === "f64") return typeof value === "number" || BigInt(numberValue(value, to)) === value;
  const [least, most] = rangeOf(to);
  return typeof value === "bigint" && least <= value && value <= most;
}

function widens(from: NumberKind, to: NumberKind): boolean {
  if (from.startsWith("f")) return from === "f32" && to === "f64";
  if (to === "f32" || to === "f64") return Number(from.slice(1)) <= MANTISSA_BITS[to];
  return rangeOf(from).every((bound) => fits(bound, to));
}

export function refuseAmbiguity(value: TypedNode, choices: readonly Type[]): never {
  const what = !isWritten(value)
    ? typeName(value.type)
    : typeof value.value === "string"
      ? `:${value.value}`
      : String(value.value);
  return fail(
    "ambiguous-call",
    `ambiguous call, implicit cast of ${what} matches all of ${choices.map(typeName).join(", ")}`,
    value.span,
  );
}

/** `value` as a variable of type `wanted` takes it: a literal is autocast, and a proc may lose its result. */
export function fitTo(typer: Typer, value: TypedNode, wanted: Type): TypedNode {
  return isWritten(value) || !isUserCode(value.span)
    ? fitArgument(typer, value, wanted)
    : fitResult(typer, value, wanted);
}

/** Crystal casts no result of a method or proc. The prelude's generic number code is spared that rule. */
export function fitResult(typer: Typer, value: TypedNode, wanted: Type): TypedNode {
  const isFit = isSubtype(typer.types, value.type, wanted);
  if (isFit) return converted(value, withProcsAs(typer.types, value.type, wanted));
  return isUserCode(value.span) ? value : fitArgument(typer, value, wanted);
}

/** An argument may also be any number that widens without loss. */
export function fitArgument(typer: Typer, value: TypedNode, wanted: Type): TypedNode {
  if (isSubtype(typer.types, value.type, wanted)) return fitResult(typer, value, wanted);
  const casts = mayAutocast(typer, value) ? autocastsTo(typer, value, wanted) : [];
  if (casts.length === 0) return value;
  if (casts.length > 1)
    refuseAmbiguity(
      value,
      casts.map(({ type }) => type),
    );
  return (
    casts[0].literal ??
    callMethod(typer, value, `to_${typer.types.builtins.numberKindOf(casts[0].type)}`, [], value.span)
  );
}
