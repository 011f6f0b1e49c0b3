import { fail } from "../../diagnostics/diagnostic.js";
import type { Definition } from "../../types/definition.js";
import { merge } from "../../types/merging.js";
import { plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { nominalOf, type Type } from "../../types/type.js";
import type { DeclaredVariable, VariableFact } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { lineOf } from "../family.js";
import { unstorablePart } from "../lookup/storable.js";
import { findClassVariableFact } from "./class-variables.js";
import { currentType, mayHold, refuseUnguessed } from "./variable-types.js";

interface Evidence {
  declared: DeclaredVariable | null;
  readonly guesses: VariableFact[];
}

/** Collects what one batch says about class variables. Once settled, a variable's type never changes. */
export class ClassVariableFacts {
  private readonly byOwner = new Map<Definition, Map<string, Evidence>>();

  constructor(private readonly state: Declarations) {}

  declare(owner: Definition, declared: DeclaredVariable): void {
    this.evidenceFor(owner, declared.name).declared = declared;
  }

  guess(owner: Definition, guess: VariableFact): void {
    if (!nominalOf(guess.type)?.bare) this.evidenceFor(owner, guess.name).guesses.push(guess);
  }

  settle(): void {
    const { state } = this;
    const ancestorsFirst = [...this.byOwner].sort(([one], [other]) => lineOf(one).length - lineOf(other).length);
    const eachVariable = (work: (owner: Definition, name: string, evidence: Evidence) => void): void => {
      for (const [owner, variables] of ancestorsFirst) {
        variables.forEach((evidence, name) => state.attempt(() => work(owner, name, evidence)));
      }
    };
    eachVariable((owner, name, evidence) => this.settleOne(owner, name, evidence));
    eachVariable((owner, _, { declared }) => declared && this.checkInitialized(owner, declared));
    for (const { owner, name } of state.batch.classInitializers) {
      const initializer = state.contentsOf(owner).initializers.get(name);
      if (initializer && !findClassVariableFact(state, owner, name)) {
        state.attempt(() => refuseUnguessed(state, owner, initializer));
      }
    }
  }

  private evidenceFor(owner: Definition, name: string): Evidence {
    const variables = this.byOwner.get(owner) ?? new Map<string, Evidence>();
    const evidence = variables.get(name) ?? { declared: null, guesses: [] };
    this.byOwner.set(owner, variables.set(name, evidence));
    return evidence;
  }

  private settleOne(owner: Definition, name: string, { declared, guesses }: Evidence): void {
    const { state } = this;
    const { types } = state;
    const { span } = declared ?? guesses[0];
    const known = findClassVariableFact(state, owner, name);
    if (known) {
      const settled = currentType(types, known.fact.type, null);
      const initializer =
        known.holder !== owner && state.contentsOf(owner).initializers.has(name) ? guesses[0] : undefined;
      const differs = declared
        ? currentType(types, declared.type, null) !== settled
        : initializer && !mayHold(types, settled, initializer.type);
      if (!differs) return;
      const earlier = `${plainName(settled)} in ${plainName(known.holder.type)}`;
      const message = `class variable '${name}' of ${plainName(owner.type)} is already defined as ${earlier}`;
      fail("variable-redeclared", message, span, {
        labels: [{ span: known.fact.span, message: "first defined here" }],
      });
    }
    const type = declared?.type ?? this.guessedType(owner, name, guesses);
    state.contentsOf(owner).classVariables.set(types.journal, name, { name, type, span });
    state.batch.noteReshaped(owner);
  }

  private guessedType(owner: Definition, name: string, guesses: readonly VariableFact[]): Type {
    const { state } = this;
    const usable = guesses.filter(({ type }) => !unstorablePart(state, type)).map(({ type }) => type);
    if (usable.length === 0) {
      const [{ type, span }] = guesses;
      const use = `as the type of class variable '${name}' of ${plainName(owner.type)}`;
      fail("type-too-broad", `can't use ${plainName(type)} ${use}, use a more specific type`, span);
    }
    return merge(
      state.types,
      state.contentsOf(owner).initializers.has(name) ? usable : [...usable, state.types.builtins.nil],
    );
  }

  private checkInitialized(owner: Definition, { name, type, span, isUninitialized }: DeclaredVariable): void {
    const { state } = this;
    if (isUninitialized || isSubtype(state.types, state.types.builtins.nil, type)) return;
    if (lineOf(owner).some((ancestor) => state.contentsOf(ancestor).initializers.has(name))) return;
    const subject = `class variable '${name}' of ${plainName(owner.type)}`;
    fail(
      "variable-not-initialized",
      `${subject} is not nilable (it's ${plainName(type)}) so it must have an initializer`,
      span,
    );
  }
}
