import type { Method } from "../../declare/members.js";
import { isUserCode } from "../../syntax/source.js";
import { plainName, typeName } from "../../types/names.js";
import { isOpen } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, membersOf, nominalOf, type Type } from "../../types/type.js";
import { methodName, qualifiedName } from "../describe.js";
import { typeNode } from "../expressions/expression.js";
import { gatherJumps, jumpTarget, labelled } from "../expressions/jumps.js";
import { resolveIn } from "../expressions/type-values.js";
import { mismatch } from "../mismatch.js";
import { Initialization } from "../state/initialization.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { fitResult } from "./autocast.js";

export interface DeclaredReturn {
  readonly type: Type;
  /** The method that writes it: this one, or under a proposal one that it overrides. */
  readonly source: Method;
}

export function declaredReturn(typer: Typer, method: Method): DeclaredReturn | null {
  const { scope, selfType } = typer.context;
  const { returnTypeSources } = typer.world.hooks;
  const inherits = returnTypeSources.length > 0 && !method.def.returnType && isUserCode(method.def.span);
  const inherited = inherits ? returnTypeSources.flatMap((find) => find(method, selfType) ?? [])[0] : undefined;
  const source = inherited?.method ?? method;
  if (!source.def.returnType || (inherited && source.def.freeVars.length > 0)) return null;
  const type = resolveIn(typer, source.def.returnType, true, inherited ? { ...scope, owner: inherited.owner } : scope);
  return type.kind === "untyped" ? null : { type, source };
}

/** Types a method's body with its `return`s. The method's type is that of its values, which may be narrower than declared. */
export function typeReturning(typer: Typer, method: Method, declared: DeclaredReturn | null): TypedNode {
  const { types, unit } = typer;
  const { def } = method;
  const discards = declared?.type === types.builtins.nil;
  const as = (value: TypedNode, type: Type): TypedNode =>
    value.type === type ? value : { kind: "Sequence", body: [value], type, span: value.span };
  const adjust = (value: TypedNode): TypedNode => {
    if (!declared || hasNoValue(value.type)) return value;
    return discards ? as(value, declared.type) : fitResult(typer, value, declared.type);
  };
  const owner =
    def.name === "initialize" && isUserCode(def.span) && unit.selfType?.kind === "nominal" ? unit.selfType : null;
  typer.initialization = owner && new Initialization(typer, owner);
  const exit = jumpTarget(null, adjust);
  typer.jumps = { Return: exit, Break: typer.jumps.Break, Next: typer.jumps.Next };
  const last = adjust(typeNode(typer, def.body));
  gatherJumps(typer, exit, 0);
  typer.initialization?.check(def.nameSpan);
  const value = labelled(typer, exit, last);
  if (!declared) return value;
  if (!isSubtype(types, value.type, declared.type)) throw returnError(typer, method, declared, value);
  // A body that only recurses has no type of its own, so the declared one stands in.
  const standsIn =
    (discards && value.type.kind !== "noReturn") ||
    (value.type.kind === "untyped" && !unit.yields && isConcrete(typer, declared.type));
  return standsIn ? as(value, types.virtualOf(declared.type)) : value;
}

function isConcrete({ types }: Typer, type: Type): boolean {
  return membersOf(type).every(
    (one) => !isOpen(one) && !types.builtins.isRoot((nominalOf(one) ?? types.main.type).definition),
  );
}

function returnError(typer: Typer, method: Method, { type, source }: DeclaredReturn, value: TypedNode): Error {
  const { selfType } = typer.context;
  const { def } = method;
  const name = selfType ? qualifiedName(typer.types.devirtualize(selfType), def.name) : `::${def.name}`;
  const message = `method ${name} must return ${plainName(type)} but it is returning ${typeName(value.type)}`;
  const notes = [
    ...(source === method ? [] : [`It inherits that return type from ${methodName(source)}.`]),
    ...typer.world.hooks.returnAdvice(method, selfType),
  ];
  return mismatch(
    typer,
    "return-type-mismatch",
    message,
    def.returnType?.span ?? def.nameSpan,
    { value, wanted: type },
    { notes },
  );
}
