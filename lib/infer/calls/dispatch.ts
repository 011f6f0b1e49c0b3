import { writtenSpan } from "../../syntax/source.js";
import { ancestorsOf } from "../../types/hierarchy.js";
import { inPrintOrder } from "../../types/names.js";
import { casesOf, isOpen } from "../../types/narrowing.js";
import { depthOf, isExact, membersOf, nominalOf, type Type } from "../../types/type.js";
import { MAX_NAMED_DEPTH } from "../describe.js";
import { addCandidates, type Candidate, candidatesIn, watchBelow } from "../lookup.js";
import type { Typer } from "../state/typer.js";
import { constructorsOf } from "./construction.js";
import { findIntrinsic, mayBeIntrinsic } from "./intrinsics.js";
import { covers, matchCandidate, matchOverloads, takesAll } from "./overloads.js";
import { type CallSite, hasBlock, type Match, type MethodMatch } from "./site.js";
import type { Dispatch } from "./targets.js";

/** A receiver type for which no overloads take all the arguments. */
export interface Failure {
  /** Null at the top level. */
  readonly type: Type | null;
  readonly candidates: readonly Candidate[];
  /** The type by which errors name the method, when that is not `type`. */
  readonly named?: Type | null;
}

export interface Resolution {
  /** Subclasses come before their parents, so the first that applies is the right one. */
  readonly matches: Match[];
  failure: Failure | null;
  /** The instances, once a call without a block has made them. */
  dispatch: Dispatch | null;
}

export function candidatesFor(typer: Typer, type: Type, name: string): Candidate[] {
  const isConstruction = name === "new" && type.kind === "metaclass";
  return isConstruction
    ? constructorsOf(typer, type)
    : candidatesIn(typer.program, ancestorsOf(typer.types, type), name);
}

export function resolveAtTopLevel(typer: Typer, site: CallSite): Resolution {
  const file = writtenSpan(site.span).source;
  const isInReach = ({ method }: Candidate): boolean => {
    const home = writtenSpan(method.def.span).source;
    return (
      method.visibility !== "private" ||
      method.owner.namespace !== null ||
      home === file ||
      home.name === file.name ||
      (!home.path && !home.isPrelude)
    );
  };
  return remembered(typer, site, file.name, () =>
    resolveAmong(typer, site, candidatesFor(typer, typer.types.main.type, site.name).filter(isInReach), null),
  );
}

export function resolveAmong(
  typer: Typer,
  site: CallSite,
  candidates: readonly Candidate[],
  type: Type | null,
): Resolution {
  const matches = matchOverloads(typer, site, candidates, type);
  const failure = covers(typer, site, matches) ? null : { type, candidates };
  return { matches: matches.filter(isConcrete), failure, dispatch: null };
}

/** Finds the methods that a call may reach for every value of the receiver's type. */
export function resolveOn(typer: Typer, site: CallSite, receiver: Type): Resolution {
  watchBelow(typer, receiver);
  if (mayBeIntrinsic(typer, site, receiver)) return resolveAfresh(typer, site, receiver);
  const place = isExact(receiver) ? `${receiver.id}` : `${receiver.id}/${typer.world.solver.instantiations}`;
  return remembered(typer, site, place, () => resolveAfresh(typer, site, receiver));
}

function remembered(typer: Typer, site: CallSite, place: string, resolve: () => Resolution): Resolution {
  // The REPL may redefine anything.
  if (typer.types.journal.isOpen) return resolve();
  const { resolutions, solver } = typer.world;
  let key = `${place}${hasBlock(site) ? "&" : " "}${site.name}`;
  for (let at = 0; at < site.args.length; at++) {
    const { type } = site.args[at];
    key += isExact(type) ? ` ${type.id}` : ` ${type.id}/${solver.instantiations}`;
  }
  if (site.argNames.length > 0) key += JSON.stringify(site.argNames);
  let resolution = resolutions.get(key);
  if (!resolution) {
    resolution = resolve();
    const dependsOnLiterals =
      resolution.matches.some(({ autocasts }) => autocasts) || resolution.failure?.candidates.length;
    if (!dependsOnLiterals) resolutions.set(key, resolution);
  }
  if (resolution.matches.length > 1) for (const { type } of site.args) watchBelow(typer, type);
  return resolution;
}

function resolveAfresh(typer: Typer, site: CallSite, receiver: Type): Resolution {
  const direct =
    isExact(receiver) &&
    site.name !== "new" &&
    !mayBeIntrinsic(typer, site, receiver) &&
    firstWholeMatch(typer, site, receiver);
  if (direct) return { matches: [direct], failure: null, dispatch: null };
  const resolution: Resolution = { matches: [], failure: null, dispatch: null };
  const visit = (type: Type): void => {
    if ((type.kind === "nominal" && isOpen(type)) || (type.kind === "virtual" && type.base.bare)) {
      const cases = casesOf(typer.types, type);
      if (type === receiver && cases.length === 0 && nominalOf(type)?.definition.includers.length === 0)
        resolution.failure ??=
          resolveAmong(typer, site, candidatesFor(typer, type, site.name), type).failure &&
          inherited(typer, site, type);
      cases.forEach(visit);
    } else resolveHierarchy(typer, site, type, null, resolution);
  };
  // Crystal blames the first member by name. The name of a runaway type is too long to make.
  const isNameable = receiver.kind === "union" && depthOf(receiver) <= MAX_NAMED_DEPTH;
  (isNameable ? inPrintOrder(receiver.members) : membersOf(receiver)).forEach(visit);
  return resolution;
}

/** Most calls are settled by the first overload that fits, and then the methods of further ancestors need not be loaded. */
function firstWholeMatch(typer: Typer, site: CallSite, receiver: Type): MethodMatch | null {
  const ancestors = ancestorsOf(typer.types, receiver);
  for (let level = 0; level < ancestors.length; level++) {
    const candidates = addCandidates(typer.program, ancestors[level], site.name, []);
    for (let at = 0; at < candidates.length; at++) {
      const match = matchCandidate(typer, site, candidates[at], receiver, false);
      if (match) return isConcrete(match) && takesAll(typer, site, match) ? match : null;
    }
  }
  return null;
}

/** A module that nothing includes has no values, but a call on it must still name some method. */
function inherited(typer: Typer, site: CallSite, module: Type): Failure | null {
  const onObject = candidatesFor(typer, typer.types.builtins.object, site.name);
  return onObject.length > 0 ? null : { type: module, candidates: candidatesFor(typer, module, site.name) };
}

interface Inheritance {
  readonly candidates: readonly Candidate[];
  readonly matches: readonly MethodMatch[];
}

/** A method that subclasses inherit is typed once, for the virtual type; only overrides add matches. */
function resolveHierarchy(
  typer: Typer,
  site: CallSite,
  type: Type,
  parent: Inheritance | null,
  resolution: Resolution,
): void {
  const { types } = typer;
  const intrinsic = findIntrinsic(typer, site, type);
  if (intrinsic && !isOpen(type)) {
    resolution.matches.push(intrinsic);
    return;
  }
  const exact = types.devirtualize(type);
  const candidates = candidatesFor(typer, exact, site.name);
  const isInherited = (candidate: Candidate): boolean =>
    parent?.candidates.some(({ method, owner }) => method === candidate.method && owner === candidate.owner) === true;
  const isUnchanged =
    parent !== null &&
    candidates.length === parent.candidates.length &&
    candidates.every(isInherited) &&
    !candidates.some(isPerClass) &&
    !candidates.some(hasSelfRestriction);
  const matches = isUnchanged ? parent.matches : matchOverloads(typer, site, candidates, type);
  const heirs = isOpen(type) ? casesOf(types, type) : [];
  const definition = nominalOf(exact.kind === "metaclass" ? exact.instance : exact)?.definition;
  const isAbstract = definition?.abstract === true && isOpen(type);
  // Nothing can be an instance of an abstract subclass without heirs.
  if (isAbstract && parent && heirs.length === 0 && exact.kind !== "metaclass") return;
  if (!intrinsic && !(isAbstract && definition.subclasses.length > 0) && !covers(typer, site, matches))
    resolution.failure ??= { type: exact, candidates };
  for (const heir of heirs) resolveHierarchy(typer, site, heir, { candidates, matches }, resolution);
  if (intrinsic) resolution.matches.push({ ...intrinsic, selfType: exact });
  if (isUnchanged || intrinsic) return;
  const isShared = (match: MethodMatch): boolean =>
    !isPerClass(match.candidate) &&
    parent?.matches.some(
      (other) =>
        other.candidate.method === match.candidate.method &&
        other.candidate.owner === match.candidate.owner &&
        other.argTypes.every((one, at) => one === match.argTypes[at]),
    ) === true;
  for (const match of matches) {
    if (!isConcrete(match) || isShared(match)) continue;
    if (!isPerClass(match.candidate)) resolution.matches.push(match);
    else if (!isAbstract || exact.kind === "metaclass") resolution.matches.push({ ...match, selfType: exact });
  }
}

/** `new` and methods that mention `@type` get an instance for each subclass. */
function isPerClass({ method, constructs }: Candidate): boolean {
  return constructs || method.def.mentionsMacroType;
}

/** An abstract def restricted to `self` promises less in each subclass. */
function hasSelfRestriction({ method: { def } }: Candidate): boolean {
  return def.abstract && def.params.some(({ restriction }) => restriction?.kind === "Self");
}

function isConcrete({ candidate }: MethodMatch): boolean {
  return !candidate.method.def.abstract;
}
