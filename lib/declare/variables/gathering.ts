// Turns a batch's declarations and assignments into the facts from which variables are worked out.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../syntax/ast.js";
import { textOf } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { merge } from "../../types/merging.js";
import { plainName } from "../../types/names.js";
import { nominalOf, type Type } from "../../types/type.js";
import type { PendingCode, PendingDeclaration } from "../batch.js";
import type { Constructor } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { withHeirs } from "../family.js";
import { declarationScope } from "../lookup/scopes.js";
import { checkStorable } from "../lookup/storable.js";
import { AS_DECLARED, resolveType } from "../lookup/type-expressions.js";
import type { Method } from "../members.js";
import { AssignmentScan, type GuessSink, callsSelf } from "./assignment-scan.js";
import { ClassVariableFacts } from "./class-variable-facts.js";

/** `@x =`, `@x ||=`, or the `@x,` of a multiple assignment. */
const ASSIGNED_VARIABLE = /@[\w\u0080-\uffff]+[\s\\]*(?:,|[-+*/%&|^<>]*=(?![=~>]))/;

export function gatherVariables(state: Declarations): void {
  const { batch } = state;
  const classVariables = new ClassVariableFacts(state);
  for (const pending of batch.declarations) {
    state.attempt(() => {
      const { owner, name, span, annotations, isUninitialized } = pending;
      const declared = { name, span, annotations, isUninitialized, type: declaredType(state, pending) };
      if (name.startsWith("@@")) classVariables.declare(owner, declared);
      else state.contentsOf(owner).declaredVariables.set(state.types.journal, name, declared);
    });
  }
  for (const owner of new Set(batch.methods.filter((method) => method.previous).map((method) => method.owner))) {
    withdrawReplaced(state, owner);
  }
  for (const code of batch.code) {
    if (!code.method || !batch.replaced.has(code.method.id)) state.attempt(() => scan(state, code, classVariables));
  }
  classVariables.settle();
}

function declaredType(state: Declarations, { owner, name, type: node }: PendingDeclaration): Type {
  const type = resolveType(state, node, declarationScope(state.types, owner), AS_DECLARED);
  if (nominalOf(type)?.bare && !state.rules.isAlsoStorable(type)) {
    fail("type-too-broad", `can't declare variable of generic non-instantiated type ${plainName(type)}`, node.span);
  }
  checkStorable(state, type, `as the type of ${name.startsWith("@@") ? "a class" : "an instance"} variable`, node.span);
  return type;
}

function isConstructor(method: Method): boolean {
  return method.def.name === "initialize" && method.side === "instance";
}

/** Most methods assign no variable, and their bodies then need not be walked. */
function mayAssignVariable({ span, params, doubleSplat, blockParam }: Def): boolean {
  return ASSIGNED_VARIABLE.test(textOf(span)) || [...params, doubleSplat, blockParam].some((param) => param?.assigns);
}

function scan(state: Declarations, code: PendingCode, classVariables: ClassVariableFacts): void {
  const { owner, method } = code;
  if (method && !isConstructor(method) && !mayAssignVariable(method.def)) return;
  const scanner = new AssignmentScan(state, code, sinkFor(state, code, classVariables));
  scanner.visit(code.node);
  if (!method || !isConstructor(method)) return;
  const calls = scanner.implicitCalls;
  const constructor: Constructor = {
    methodId: method.id, span: method.def.nameSpan, assigned: [...scanner.assigned], callsSuper: calls.has("super"),
    delegates: calls.has("initialize") || calls.has("previous_def"), isMacro: method.def.mentionsMacroType,
  };
  setConstructors(state, owner, [
    ...state.contentsOf(owner).facts.constructors,
    constructor,
    ...withDefaultCallingSelf(method.def, constructor),
  ]);
}

/**
 * A default value that calls `self` makes a second way in, on which only the parameters before it are assigned in time.
 */
function withDefaultCallingSelf({ params }: Def, constructor: Constructor): Constructor[] {
  const index = params.findIndex(({ defaultValue }) => defaultValue && callsSelf(defaultValue));
  return index < 0
    ? []
    : [{ ...constructor, assigned: params.slice(0, index).flatMap(({ assigns }) => assigns?.name ?? []) }];
}

function sinkFor(state: Declarations, { owner, method }: PendingCode, classVariables: ClassVariableFacts): GuessSink {
  const { declaredVariables, guessedVariables } = state.contentsOf(owner);
  return {
    knownType(name) {
      const guesses = guessedVariables.get(name) ?? [];
      return (
        declaredVariables.get(name)?.type ??
        (guesses.length > 0
          ? merge(
              state.types,
              guesses.map(({ type }) => type),
            )
          : null)
      );
    },
    add(name, type, span) {
      if (!type || type.kind === "number") return;
      if (name.startsWith("@@")) return classVariables.guess(owner, { name, type, span });
      const known = guessedVariables.get(name) ?? [];
      const methodId = method?.id ?? null;
      if (nominalOf(type)?.bare || known.some((guess) => guess.type === type && guess.methodId === methodId)) return;
      guessedVariables.set(state.types.journal, name, [...known, { name, type, span, methodId }]);
      state.batch.relaid.add(owner);
    },
  };
}

function setConstructors(state: Declarations, owner: Definition, constructors: readonly Constructor[]): void {
  const contents = state.contentsOf(owner);
  state.types.journal.assign(contents, "facts", { ...contents.facts, constructors });
  state.batch.relaid.add(owner);
}

/** Forgets what redefined methods said about variables. Objects that exist keep the types that they were made with. */
function withdrawReplaced(state: Declarations, owner: Definition): void {
  const { replaced } = state.batch;
  const { facts: { constructors }, guessedVariables } = state.contentsOf(owner);
  const isCurrent = ({ methodId }: { methodId: number | null }): boolean =>
    methodId === null || !replaced.has(methodId);
  if (!constructors.every(isCurrent)) setConstructors(state, owner, constructors.filter(isCurrent));
  for (const [name, guesses] of guessedVariables.all()) {
    if (guesses.every(isCurrent) || [...withHeirs([owner])].some(state.hasLiveObjects)) continue;
    guessedVariables.set(state.types.journal, name, guesses.filter(isCurrent));
    state.batch.relaid.add(owner);
  }
}
