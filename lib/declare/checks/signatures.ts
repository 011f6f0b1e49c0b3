// Whether a method accepts every call that an abstract def promises.
import type { Arg, Def } from "../../syntax/ast.js";
import { print, printSignature } from "../../syntax/printer.js";
import { plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { NominalType, Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { isFreeVar, mentionsFreeVar } from "../lookup/free-variables.js";
import { scopeOf } from "../lookup/scopes.js";
import { AS_RESTRICTION, tryType } from "../lookup/type-expressions.js";
import type { OwnedMethod } from "../members.js";
import { shapeOf } from "../overloads/shape.js";

/** `Shape#area(scale : Int32)`, as errors name a method. */
export function describeMethod({ method: { def, owner } }: OwnedMethod): string {
  const signature = printSignature({ ...def, receiver: null, returnType: null, freeVars: [] });
  const yields = def.yieldArity !== null && !def.blockParam && signature === def.name;
  return `${plainName(owner.type)}#${signature}${yields ? "(&)" : signature === def.name ? "()" : ""}`;
}

/** Why `candidate` does not implement `promised` in `self`; null when it does. */
export function findMismatch(
  state: Declarations,
  self: NominalType,
  promised: OwnedMethod,
  candidate: OwnedMethod,
): string | null {
  const typeOf = (param: Arg, { owner, method }: OwnedMethod): Type | null => {
    const { restriction } = param;
    if (!restriction || mentionsFreeVar(restriction, method.def)) return null;
    return tryType(
      state,
      restriction,
      scopeOf(state.types, owner, owner.definition.isModule ? self : owner),
      AS_RESTRICTION,
    );
  };
  const compare = (wanted: Arg, given: Arg, isGathered: boolean): string | null => {
    if (
      !isGathered &&
      wanted.defaultValue &&
      (!given.defaultValue || print(given.defaultValue) !== print(wanted.defaultValue))
    ) {
      return `'${given.name}' must default to ${print(wanted.defaultValue)}`;
    }
    if (
      !given.restriction ||
      given.restriction.kind === "Underscore" ||
      isFreeVar(given.restriction, candidate.method.def)
    ) {
      return null;
    }
    if (!wanted.restriction) return `'${given.name}' must accept any type`;
    // A restriction with free variables names no one type, and Crystal takes it on trust.
    const [wantedType, givenType] = [typeOf(wanted, promised), typeOf(given, candidate)];
    const accepts =
      !wantedType ||
      !givenType ||
      isSubtype(state.types, wantedType, givenType) ||
      print(wanted.restriction) === print(given.restriction);
    return accepts ? null : `'${given.name}' must accept ${plainName(wantedType)}`;
  };
  return mismatchOfShape(promised.method.def, candidate.method.def, compare);
}

type Compare = (wanted: Arg, given: Arg, isGathered: boolean) => string | null;

function mismatchOfShape(promised: Def, candidate: Def, compare: Compare): string | null {
  const [wanted, given] = [shapeOf(promised), shapeOf(candidate)];
  if (wanted.takesBlock !== given.takesBlock) {
    return wanted.takesBlock ? "it must take a block" : "it must not take a block";
  }
  const problems: (string | null)[] = [];
  wanted.positional.forEach((param, index) => {
    const taker = given.positional.at(index) ?? given.splat;
    problems.push(taker ? compare(param, taker, taker === given.splat) : `it has no parameter for '${param.name}'`);
  });
  const named = new Set(wanted.namedOnly.map((param) => param.externalName));
  const extra = given.positional.slice(wanted.positional.length);
  for (const param of [...extra, ...given.namedOnly]) {
    if (!param.defaultValue && !named.has(param.externalName)) {
      problems.push(`its extra parameter '${param.name}' needs a default value`);
    }
  }
  const { splat } = wanted;
  if (splat) {
    problems.push(
      ...(given.splat ? [...extra, given.splat].map((taker) => compare(splat, taker, true)) : ["it must take a splat"]),
    );
  }
  for (const param of wanted.namedOnly) {
    const taker =
      [...extra, ...given.namedOnly].find((one) => one.externalName === param.externalName) ?? candidate.doubleSplat;
    problems.push(
      taker
        ? compare(param, taker, taker === candidate.doubleSplat)
        : `it has no parameter named '${param.externalName}'`,
    );
  }
  const { doubleSplat } = promised;
  if (doubleSplat) {
    const takers = candidate.doubleSplat && [
      ...given.namedOnly.filter((param) => !named.has(param.externalName)),
      candidate.doubleSplat,
    ];
    problems.push(
      ...(takers ? takers.map((taker) => compare(doubleSplat, taker, true)) : ["it must take a double splat"]),
    );
  }
  return problems.find((problem) => problem !== null) ?? null;
}
