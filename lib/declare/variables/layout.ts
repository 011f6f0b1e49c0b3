// The instance variables that a class adds to those of its superclass.
import type { Annotation } from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { ancestorsOf, genericSelf } from "../../types/hierarchy.js";
import { merge } from "../../types/merging.js";
import { isSubtype } from "../../types/subtyping.js";
import type { NominalType, Type } from "../../types/type.js";
import type { GuessedVariable } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { modulesOf } from "../family.js";
import { unstorablePart } from "../lookup/storable.js";
import { substitute } from "../lookup/substitution.js";
import type { InstanceVariable } from "../members.js";
import { coverageOf, hasInitializer, NOT_INITIALIZED } from "./constructors.js";

export interface OwnVariable {
  readonly name: string;
  /** In terms of the class's own type parameters. */
  readonly type: Type;
  readonly span: Span;
  readonly annotations: readonly Annotation[];
  readonly isGuessed: boolean;
  readonly nilReason: InstanceVariable["nilReason"];
}

export type Layout = ReadonlyMap<string, OwnVariable>;

export function layoutOf(state: Declarations, definition: Definition): Layout {
  let layout = state.layouts.get(definition);
  if (!layout) state.types.journal.set(state.layouts, definition, (layout = computeLayout(state, definition)));
  return layout;
}

export function isInherited(state: Declarations, definition: Definition, name: string): boolean {
  const parent = definition.superclass?.definition;
  return parent !== undefined && (layoutOf(state, parent).has(name) || isInherited(state, parent, name));
}

/** The modules that a type includes itself, oldest first, and then the type. */
function holdersOf({ types }: Declarations, definition: Definition): NominalType[] {
  const self = genericSelf(types, definition);
  const modules = modulesOf(definition);
  const included = ancestorsOf(types, self).filter(
    (one): one is NominalType => one.kind === "nominal" && modules.includes(one.definition),
  );
  return [...included.sort((one, other) => one.definition.type.id - other.definition.type.id), self];
}

/** A declaration wins over any guess, and a module's guess over that of the class. */
function computeLayout(state: Declarations, definition: Definition): Layout {
  const layout = new Map<string, OwnVariable>();
  if (![definition, ...modulesOf(definition)].some((one) => state.contentsOf(one).shapesInstances)) return layout;
  const holders = holdersOf(state, definition);
  for (const holder of holders) {
    for (const [name, { type, span, annotations }] of state.contentsOf(holder.definition).declaredVariables.all()) {
      if (isInherited(state, definition, name)) continue;
      const all = [...(layout.get(name)?.annotations ?? []), ...annotations];
      layout.set(name, {
        name,
        type: substitute(state.types, type, holder),
        span,
        annotations: all,
        isGuessed: false,
        nilReason: null,
      });
    }
  }
  for (const holder of holders) {
    for (const [name, guesses] of state.contentsOf(holder.definition).guessedVariables.all()) {
      if (guesses.length === 0 || layout.has(name) || isInherited(state, definition, name)) continue;
      layout.set(name, guessedVariable(state, definition, holder, guesses));
    }
  }
  return layout;
}

function guessedVariable(
  state: Declarations,
  definition: Definition,
  holder: NominalType,
  guesses: readonly GuessedVariable[],
): OwnVariable {
  const { types } = state;
  const usable = guesses.filter((guess) => !unstorablePart(state, guess.type));
  const counted = usable.length > 0 ? usable : guesses;
  const [{ name, span }] = counted;
  const assigned = merge(types, counted.map((guess) => substitute(types, guess.type, holder)));
  const annotations = state.contentsOf(holder.definition).initializers.get(name)?.annotations ?? [];
  const startsAsNil = !hasInitializer(state, definition, name) && !coverageOf(state, definition, name).isAssigned;
  if (!startsAsNil || isSubtype(types, types.builtins.nil, assigned)) {
    return { name, type: assigned, span, annotations, isGuessed: true, nilReason: null };
  }
  const isLate = state
    .contentsOf(holder.definition)
    .facts.constructors.some(({ methodId }) => counted.some((guess) => guess.methodId === methodId));
  const message = isLate
    ? `'self' was used before initializing instance variable '${name}', rendering it nilable`
    : `Instance variable '${name}' ${NOT_INITIALIZED}`;
  return {
    name,
    type: merge(types, [assigned, types.builtins.nil]),
    span,
    annotations,
    isGuessed: true,
    nilReason: { span, message },
  };
}
