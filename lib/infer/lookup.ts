import type { Method, Side } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import { ancestorsOf } from "../types/hierarchy.js";
import { isOpen } from "../types/narrowing.js";
import { isExact, membersOf, nominalOf, type NominalType, type Type } from "../types/type.js";
import type { Typer } from "./state/typer.js";

/** A method as one type sees it. */
export interface Candidate {
  readonly method: Method;
  /** The ancestor that defines it, with its type arguments. */
  readonly owner: NominalType;
  /** It is an `initialize` standing in for the `new` that it implies. */
  readonly constructs: boolean;
}

function sideOf(ancestor: Type): { owner: NominalType; side: Side } | null {
  if (ancestor.kind === "nominal") return { owner: ancestor, side: "instance" };
  return ancestor.kind === "metaclass" && ancestor.instance.kind === "nominal"
    ? { owner: ancestor.instance, side: "class" }
    : null;
}

export function candidatesIn(program: Program, ancestors: readonly Type[], name: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (let at = 0; at < ancestors.length; at++) addCandidates(program, ancestors[at], name, candidates);
  return candidates;
}

/** Adds the methods that `ancestor` itself defines. */
export function addCandidates(program: Program, ancestor: Type, name: string, candidates: Candidate[]): Candidate[] {
  const place = sideOf(ancestor);
  if (!place) return candidates;
  const methods = program.methodsNamed(place.owner.definition, place.side, name);
  for (let at = 0; at < methods.length; at++) {
    candidates.push({ method: methods[at], owner: place.owner, constructs: false });
  }
  return candidates;
}

export function hasMethod(program: Program, type: Type, name: string): boolean {
  if (name === "new" && type.kind === "metaclass" && !nominalOf(type.instance)?.definition.isModule) return true;
  return candidatesIn(program, ancestorsOf(program.types, type), name).length > 0;
}

export function methodNamesOf(program: Program, type: Type): Set<string> {
  return new Set(
    ancestorsOf(program.types, type).flatMap((ancestor) => {
      const place = sideOf(ancestor);
      return place ? program.methodNames(place.owner.definition, place.side) : [];
    }),
  );
}

/** The methods that can be called on every member of `type`. */
export function methodsOf(program: Program, type: Type): Method[] {
  const members = membersOf(type);
  const shared = [...methodNamesOf(program, members[0])].filter((name) =>
    members.every((member) => hasMethod(program, member, name)),
  );
  const candidates = shared.flatMap((name) =>
    members.flatMap((member) => candidatesIn(program, ancestorsOf(program.types, member), name)),
  );
  return [...new Set(candidates.map(({ method }) => method))];
}

/** Has this instance typed again if a new type comes to lie below `type`. */
export function watchBelow({ world, unit }: Typer, type: Type): void {
  if (isExact(type)) return;
  for (const member of membersOf(type)) {
    const nominal = isOpen(member) ? nominalOf(member.kind === "metaclass" ? member.instance : member) : null;
    if (nominal) world.solver.watch(nominal.definition, unit);
  }
}
