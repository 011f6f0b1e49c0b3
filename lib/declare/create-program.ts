import { fail } from "../diagnostics/diagnostic.js";
import type { Host } from "../host.js";
import { TypeTable } from "../types/table.js";
import { declareBatch } from "./declare-batch.js";
import { expandMacro } from "./expansion/macro-calls.js";
import { findMacro } from "./expansion/macro-lookup.js";
import { defineMissingMethod } from "./expansion/method-missing.js";
import { constantsOf } from "./expansion/reflection.js";
import { refusingSkip } from "./expansion/skipping.js";
import { withHeirs } from "./family.js";
import { LoadedPrelude } from "./image/loaded-prelude.js";
import type { PreludeImage } from "./image/prelude-image.js";
import { declarationScope } from "./lookup/scopes.js";
import { checkStorable } from "./lookup/storable.js";
import { findPath, findTopLevelType, resolvePath, resolveType } from "./lookup/type-expressions.js";
import type { Method } from "./members.js";
import { isStricter } from "./overloads/strictness.js";
import { ProgramState } from "./program-state.js";
import type { Program } from "./program.js";
import { classVariableOf } from "./variables/class-variables.js";
import { instanceVariablesOf } from "./variables/instance-variables.js";

export interface ProgramOptions {
  readonly host: Host;
  /** Read whenever it is needed, so the caller may change it between batches. */
  readonly flags: ReadonlySet<string>;
  readonly prelude: PreludeImage;
}

const NO_METHODS: readonly Method[] = [];

export function createProgram({ host, flags, prelude: image }: ProgramOptions): Program {
  const types = new TypeTable();
  const prelude: LoadedPrelude = new LoadedPrelude(image, types, (fullName) => findTopLevelType(state, fullName));
  const state: ProgramState = new ProgramState(types, host, flags, prelude);
  state.hasLiveObjects = (definition) => program.hasLiveObjects(definition);
  const progress = { hasRunPrelude: false };
  const program: Program = {
    types,
    flags,
    rules: state.rules,
    warnings: state.warnings,
    declaredMerges: state.declaredMerges,
    expansions: state.expansions,
    typeOf: (node) => fail("invalid-type", "can't use 'typeof' here", node.span),
    hasLiveObjects: (definition) => !state.batch.created.has(definition),
    declare(root, locals) {
      const first = progress.hasRunPrelude ? [] : prelude.statements();
      types.journal.assign(progress, "hasRunPrelude", true);
      const statements = first.concat(refusingSkip(root.span, () => declareBatch(state, root, locals)));
      return { statements, changes: state.batch, definitions: [...withHeirs(state.batch.initialized)] };
    },
    findPath: (path, scope) => findPath(state, path, scope),
    resolvePath: (path, scope) => resolvePath(state, path, scope),
    resolveType: (node, scope, { merges, typeOf }) =>
      resolveType(state, node, scope, {
        merges,
        checks: merges ? "all" : "none",
        typeOf: typeOf ?? ((part) => program.typeOf(part, scope)),
      }),
    checkStorable: (type, role, span) => checkStorable(state, type, `as ${role}`, span),
    methodsNamed: (owner, side, name) => state.contentsOf(owner).methods(side).get(name) ?? NO_METHODS,
    isStricter: (first, second) => isStricter(state, declarationScope(types, first.owner), first.def, second.def),
    methodNames: (owner, side) => state.contentsOf(owner).methods(side).names(),
    macroNames: (owner) => state.contentsOf(owner).macros.names(),
    constantsOf: (owner) => constantsOf(state, owner),
    instanceVariables: (type) => instanceVariablesOf(state, type),
    classVariable: (owner, name) => classVariableOf(state, owner, name),
    findMacro: (type, call, orTopLevel) => findMacro(state, type, call, orTopLevel),
    expandMacro: (macro, call, site, caller) => refusingSkip(call.span, () => expandMacro(state, macro, call, site, caller)),
    expandInline: (node, site) => refusingSkip(node.span, () => state.expander.expandInline(node, site)),
    defineMissingMethod: (type, call) => refusingSkip(call.span, () => defineMissingMethod(state, type, call)),
  };
  return program;
}
