import { fail } from "../../diagnostics/diagnostic.js";
import type { Generic } from "../../syntax/ast.js";
import type { Definition } from "../../types/definition.js";
import { plainName } from "../../types/names.js";
import type { TypeTable } from "../../types/table.js";
import type { Type } from "../../types/type.js";
import { spreads, unionOfArguments } from "./substitution.js";

/** Checks the number and the sort of the positional arguments that `node` gives to a generic, and applies them. */
export function applyArguments(types: TypeTable, definition: Definition, args: readonly Type[], node: Generic): Type {
  const isUnion = definition === types.builtins.union;
  if (isUnion || types.isStructural(definition)) {
    const number = args.find((arg) => arg.kind === "number");
    if (number) {
      fail("invalid-type", `argument to ${definition.name} must be a type, not ${plainName(number)}`, node.span);
    }
  }
  if (isUnion) return unionOfArguments(types, args);
  if (!args.some(spreads)) checkArgumentCount(definition, args.length, node);
  if (isStaticArray(types, definition)) checkStaticSize(args[1], node);
  return types.instantiate(
    definition,
    types.isStructural(definition) ? args.map((arg) => asElement(types, arg)) : args,
  );
}

/** A written tuple or proc type takes subclasses of the classes that it names. */
export function asElement(types: TypeTable, type: Type): Type {
  return type.kind === "alias" ? type : types.virtualOf(type);
}

export function checkArgumentCount(definition: Definition, given: number, node: Generic): void {
  const hasSplat = definition.typeParams.some((param) => param.splat);
  const least = definition.typeParams.length - Number(hasSplat);
  if (hasSplat ? given >= least : given === least) return;
  const counts = `given ${given}, expected ${least}${hasSplat ? "+" : ""}`;
  fail("invalid-type", `wrong number of type vars for ${plainName(definition.type)} (${counts})`, node.span);
}

export function isStaticArray(types: TypeTable, definition: Definition): boolean {
  return definition.name === "StaticArray" && definition.namespace === types.main;
}

export function refuseStaticSize(size: string, requirement: string, node: Generic): never {
  return fail(
    "invalid-type",
    `can't instantiate StaticArray(T, N) with N = ${size} (N must be ${requirement})`,
    node.span,
  );
}

function checkStaticSize(size: Type | undefined, node: Generic): void {
  if (!size || size.kind === "parameter") return;
  if (size.kind !== "number") refuseStaticSize(plainName(size), "an integer", node);
  if (size.value < 0n) refuseStaticSize(plainName(size), "positive", node);
}
