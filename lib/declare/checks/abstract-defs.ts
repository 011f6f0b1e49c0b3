// Every concrete type implements the abstract defs of its ancestors. Unlike Crystal, this reports all that fail.
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { closestName } from "../../diagnostics/suggest.js";
import { isUserCode } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { ancestorsOf, descendsFrom, genericSelf } from "../../types/hierarchy.js";
import { plainName } from "../../types/names.js";
import type { NominalType } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import type { OwnedMethod } from "../members.js";
import { checkExtendedModules } from "./extended-modules.js";
import { describeMethod, findMismatch } from "./signatures.js";

/** One abstract def that one type has to implement. */
export interface Obligation {
  /** A generic stands here with its own parameters as arguments. */
  readonly type: NominalType;
  readonly promised: OwnedMethod;
  /** The methods of that name which could implement it, nearest first. */
  readonly candidates: readonly OwnedMethod[];
}

export function checkAbstractDefs(state: Declarations): Diagnostic[] {
  const { batch } = state;
  const whole = batch.toCheck(batch.created, batch.obliged);
  const reopened = batch.methods.map((method) => method.owner).filter((owner) => batch.unchecked.has(owner));
  const found = new Map<string, Diagnostic>();
  for (const definition of new Set([...whole, ...reopened])) {
    const isWanted = (name: string): boolean => whole.has(definition) || batch.methodNames.has(name);
    const problems = obligationsOf(state, definition, isWanted).flatMap((obligation) => judge(state, obligation));
    // Heirs that share one faulty method would each report it.
    for (const problem of [...problems, ...checkExtendedModules(state, definition)]) {
      found.set(`${problem.span?.start} ${problem.message}`, problem);
    }
  }
  return [...found.values()];
}

function obligationsOf(state: Declarations, definition: Definition, isWanted: (name: string) => boolean): Obligation[] {
  const hasAbstractDefs = (one: Definition): boolean =>
    one !== definition && state.contentsOf(one).facts.abstractNames.length > 0;
  if (!lineOf(definition).some(hasAbstractDefs)) return [];
  const type = genericSelf(state.types, definition);
  const ancestors = ancestorsOf(state.types, type).filter((ancestor) => ancestor.kind === "nominal");
  const methodsOf = (owner: NominalType, name: string): OwnedMethod[] =>
    (state.contentsOf(owner.definition).instanceMethods.get(name) ?? []).map((method) => ({ method, owner }));
  return ancestors.toReversed().filter((holder) => hasAbstractDefs(holder.definition)).flatMap((holder) => {
    // What the holder itself inherits is what its abstract def takes back.
    const eligible = ancestors.filter(
      (ancestor) => ancestor === holder || !descendsFrom(holder.definition, ancestor.definition),
    );
    return state.contentsOf(holder.definition).facts.abstractNames.filter(isWanted).flatMap((name) => {
      const candidates = eligible
        .flatMap((owner) => methodsOf(owner, name))
        .filter(({ method }) => !method.def.abstract);
      return methodsOf(holder, name)
        .filter(({ method }) => method.def.abstract)
        .map((promised) => ({ type, promised, candidates }));
    });
  });
}

function judge(state: Declarations, obligation: Obligation): readonly Diagnostic[] {
  const { type, promised, candidates } = obligation;
  const { definition } = type;
  // The engine gives built-in types some of their methods, and the build has checked the prelude's other types.
  const isExempt = definition.span === null || (state.trustsPrelude && !isUserCode(definition.span));
  if (isExempt && !isUserCode(promised.method.def.span)) return [];
  const implementations = candidates.filter((candidate) => findMismatch(state, type, promised, candidate) === null);
  const parents = [definition.superclass, ...definition.includes].flatMap((parent) => parent?.definition ?? [])
    .filter((parent) => parent !== promised.method.owner && descendsFrom(parent, promised.method.owner));
  // The first type down the line that implements the def answers for it; as in Crystal, overrides below it are free.
  if (parents.some((parent) => implementations.some(({ method }) => descendsFrom(parent, method.owner)))) return [];
  if (implementations.length > 0) return state.rules.judgeImplementation(state, obligation, implementations[0]);
  const isConcrete = (one: Definition): boolean => !one.abstract && !one.isModule;
  return isConcrete(definition) && !parents.some(isConcrete) ? state.rules.judgeMissing(state, obligation) : [];
}

export function reportMissing(state: Declarations, { type, promised, candidates }: Obligation): Diagnostic[] {
  const { def } = promised.method;
  const nearMisses = candidates.filter(({ method }) => isUserCode(method.def.span)).map((candidate) => ({
    span: candidate.method.def.nameSpan,
    message: `${describeMethod(candidate)} does not implement it: ${findMismatch(state, type, promised, candidate)}`,
  }));
  const own = state.contentsOf(type.definition).instanceMethods;
  const misspelt = nearMisses.length === 0 ? own.get(closestName(def.name, own.names()) ?? "")?.[0] : undefined;
  const labels = [
    ...nearMisses,
    ...(misspelt ? [{ span: misspelt.def.nameSpan, message: `is this a misspelling of '${def.name}'?` }] : []),
    ...(isUserCode(def.span) ? [{ span: def.nameSpan, message: "the abstract def" }] : []),
  ];
  const heir = plainName(type.definition.type);
  const message = `abstract \`def ${describeMethod(promised)}\` must be implemented by ${heir}`;
  const notes =
    nearMisses.length > 1
      ? [
          "One method must accept it all. With -Dabstract_coverage, overloads may share the work.",
        ]
      : [];
  return [error("abstract-not-implemented", message, type.definition.span ?? def.nameSpan, { labels, notes })];
}
