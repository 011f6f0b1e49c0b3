import type { Arg } from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import { concreteTypesOf } from "../../types/hierarchy.js";
import { isSubtype } from "../../types/subtyping.js";
import { isInstanceOf, type Type } from "../../types/type.js";
import { type Candidate, watchBelow } from "../lookup.js";
import type { Typer } from "../state/typer.js";
import type { Literal } from "../typed-tree.js";
import { autocastsTo, mayAutocast, refuseAmbiguity } from "./autocast.js";
import { DOUBLE_SPLAT, layOut } from "./layout.js";
import { Restrictor } from "./restriction.js";
import { type CallSite, hasBlock, type Match, type MethodMatch, takesBlock } from "./site.js";

/** The overloads that take some of the arguments' values, in order, up to the first that takes them all. */
export function matchOverloads(
  typer: Typer,
  site: CallSite,
  candidates: readonly Candidate[],
  selfType: Type | null,
): MethodMatch[] {
  const matches: MethodMatch[] = [];
  // The abstract def of an included module may be implemented further up, by the superclass.
  const isPromise = ({ method }: Candidate): boolean => method.def.abstract && method.owner.isModule;
  const inOrder = candidates.some(isPromise)
    ? [...candidates.filter((one) => !isPromise(one)), ...candidates.filter(isPromise)]
    : candidates;
  for (const candidate of inOrder) {
    const match = matchCandidate(typer, site, candidate, selfType, false);
    if (!match) continue;
    const isHidden = matches.some((earlier) =>
      match.argTypes.every((type, at) => isSubtype(typer.types, type, earlier.argTypes[at])),
    );
    if (!isHidden) matches.push(match);
    if (takesAll(typer, site, match)) return matches;
  }
  if (!site.args.some((arg) => mayAutocast(typer, arg)) || covers(typer, site, matches)) return matches;
  return matchWithAutocasts(typer, site, candidates, selfType);
}

function matchWithAutocasts(
  typer: Typer,
  site: CallSite,
  candidates: readonly Candidate[],
  selfType: Type | null,
): MethodMatch[] {
  const all = candidates.flatMap((candidate) => matchCandidate(typer, site, candidate, selfType, true) ?? []);
  // An argument that some overload takes as it is, is not cast for another.
  const isCastNeedlessly = (match: MethodMatch): boolean =>
    [...(match.autocasts?.keys() ?? [])].some((at) =>
      all.some((other) => !other.autocasts?.has(at) && isNarrower(other, match)),
    );
  const kept = all.filter((match) => !isCastNeedlessly(match));
  site.args.forEach((arg, at) => {
    const rivals = kept.filter(
      ({ candidate, autocasts }) => autocasts?.has(at) && isUserCode(candidate.method.def.span),
    );
    const choices = [...new Set(rivals.map(({ paramTypes }) => paramTypes[at]))];
    if (choices.length > 1) refuseAmbiguity(arg, choices);
  });
  const whole = kept.findIndex((match) => takesAll(typer, site, match));
  return whole < 0 ? kept : kept.slice(0, whole + 1);
}

function isNarrower(left: MethodMatch, right: MethodMatch): boolean {
  return [...(left.autocasts?.keys() ?? [])].every((at) => right.autocasts?.has(at));
}

export function takesAll({ types }: Typer, { args }: CallSite, match: Match): boolean {
  return args.every(({ type }, at) => isSubtype(types, type, match.argTypes[at]));
}

/** Whether every combination of the arguments' runtime types is taken by one of `matches`. */
export function covers(typer: Typer, site: CallSite, matches: readonly Match[]): boolean {
  if (matches.some((match) => takesAll(typer, site, match))) return true;
  const coversFrom = (at: number, left: readonly Match[]): boolean => {
    if (left.length === 0 || at === site.args.length) return left.length > 0;
    const { type } = site.args[at];
    watchBelow(typer, type);
    const groups = new Map<string, Match[]>();
    for (const tag of concreteTypesOf(typer.types, type)) {
      const places = [...left.keys()].filter((place) => isSubtype(typer.types, tag, left[place].argTypes[at]));
      groups.set(
        places.join(),
        places.map((place) => left[place]),
      );
    }
    return [...groups.values()].every((takers) => coversFrom(at + 1, takers));
  };
  return coversFrom(0, matches);
}

export function matchCandidate(
  typer: Typer,
  site: CallSite,
  candidate: Candidate,
  selfType: Type | null,
  autocasting: boolean,
): MethodMatch | null {
  const { def } = candidate.method;
  if (takesBlock(def) !== hasBlock(site)) return null;
  const layout = layOut(def, site.args.length, site.argNames);
  if (!Array.isArray(layout)) return null;
  const restrictor = new Restrictor(typer, candidate, selfType);
  const argTypes = site.args.map(({ type }) => type);
  const paramTypes = argTypes.slice();
  let autocasts: Map<number, Literal | null> | null = null;
  for (let at = 0; at < site.args.length; at++) {
    const arg = site.args[at];
    const restriction = restrictor.restrictionOf(parameterAt(candidate, layout[at]));
    if (!restriction) continue;
    const taken = restrictor.restrict(arg.type, restriction);
    if (taken) {
      argTypes[at] = paramTypes[at] = taken;
      continue;
    }
    if (!autocasting || !mayAutocast(typer, arg) || restrictor.isOpenEnded(restriction)) return null;
    const casts = autocastsTo(typer, arg, restrictor.resolve(restriction, false));
    if (casts.length === 0) return null;
    if (casts.length > 1 && isUserCode(def.span))
      refuseAmbiguity(
        arg,
        casts.map(({ type }) => type),
      );
    paramTypes[at] = casts[0].type;
    (autocasts ??= new Map()).set(at, casts[0].literal);
  }
  if (!matchesSplats(typer, site, candidate, layout, restrictor)) {
    autocasts = autocasting ? autocastSplat(typer, site, candidate, layout, restrictor, paramTypes) : null;
    if (!autocasts) return null;
  }
  return { candidate, selfType, argTypes, paramTypes, autocasts, freeVars: restrictor.freeVars };
}

export function parameterAt({ method: { def } }: Candidate, index: number): Arg {
  return index === DOUBLE_SPLAT ? (def.doubleSplat as Arg) : def.params[index];
}

/** `*args : *T` and `**options : **T` restrict all their values at once. */
function matchesSplats(
  { types }: Typer,
  site: CallSite,
  { method: { def } }: Candidate,
  layout: readonly number[],
  restrictor: Restrictor,
): boolean {
  const placesOf = (index: number): number[] => layout.flatMap((taker, at) => (taker === index ? [at] : []));
  const splat = def.splatIndex === null ? null : def.params[def.splatIndex].restriction;
  if (splat?.kind === "Splat") {
    const given = types.tuple(placesOf(def.splatIndex as number).map((at) => site.args[at].type));
    if (!restrictor.takesWhole(given, splat.value, true)) return false;
  }
  const doubleSplat = def.doubleSplat?.restriction;
  if (!doubleSplat) return true;
  const places = placesOf(DOUBLE_SPLAT);
  if (doubleSplat.kind !== "DoubleSplat") return places.length > 0;
  const firstNamed = site.args.length - site.argNames.length;
  const given = types.namedTuple(
    places.map((at) => site.argNames[at - firstNamed]),
    places.map((at) => site.args[at].type),
  );
  return restrictor.takesWhole(given, doubleSplat.value, true);
}

/** Lets `proc.call(1)` reach a `Proc(Int64, R)`. */
function autocastSplat(
  typer: Typer,
  site: CallSite,
  { method: { def } }: Candidate,
  layout: readonly number[],
  restrictor: Restrictor,
  paramTypes: Type[],
): Map<number, Literal | null> | null {
  const splat = def.splatIndex === null ? null : def.params[def.splatIndex].restriction;
  if (splat?.kind !== "Splat" || def.doubleSplat || restrictor.isOpenEnded(splat.value)) return null;
  const wanted = restrictor.resolve(splat.value, false);
  const places = layout.flatMap((taker, at) => (taker === def.splatIndex ? [at] : []));
  if (!isInstanceOf(wanted, typer.types.builtins.tuple) || wanted.args.length !== places.length) return null;
  const autocasts = new Map<number, Literal | null>();
  for (const [index, at] of places.entries()) {
    if (isSubtype(typer.types, paramTypes[at], wanted.args[index])) continue;
    const [cast] = autocastsTo(typer, site.args[at], wanted.args[index]);
    if (!cast) return null;
    paramTypes[at] = cast.type;
    autocasts.set(at, cast.literal);
  }
  return autocasts;
}
