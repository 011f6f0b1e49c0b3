// Declares one file or REPL entry: the top-level pass, and then all that needs every type to be known.
import { CompileError, fail } from "../diagnostics/diagnostic.js";
import type { Node } from "../syntax/ast.js";
import type { Definition } from "../types/definition.js";
import { Batch } from "./batch.js";
import { checkAbstractDefs } from "./checks/abstract-defs.js";
import { checkInitialization } from "./checks/initialization.js";
import { checkLiveObjects } from "./checks/live-objects.js";
import { checkAlias, checkStruct } from "./checks/recursive-structs.js";
import { checkVariableDeclarations } from "./checks/variable-declarations.js";
import type { Declarations } from "./declarations.js";
import { findStatementMacro } from "./expansion/statement-macros.js";
import { withHeirs } from "./family.js";
import { resolveAlias } from "./lookup/type-expressions.js";
import type { Statement } from "./members.js";
import { Body } from "./top-level/body.js";
import { runHook } from "./top-level/hooks.js";
import { declareFile } from "./top-level/requires.js";
import { declareStatement } from "./top-level/statements.js";
import { gatherVariables } from "./variables/gathering.js";

export function declareBatch(state: Declarations, root: Node, locals: Iterable<string>): Statement[] {
  const batch = (state.batch = new Batch());
  const body = new Body(state, state.types.main, declareStatement, new Set(locals));
  const { path } = root.span.source;
  if (path !== undefined) state.userFiles.markClaimed(path);
  state.isDeclaring = true;
  try {
    declareFile(body, root);
    checkMacroOrder(state);
    for (const hook of batch.finishedHooks) {
      state.attempt(() => runHook(body, hook, hook.owner, hook.macro.nameSpan, null));
    }
  } finally {
    state.isDeclaring = false;
  }
  for (const alias of batch.aliases) state.attempt(() => resolveAlias(state, alias));
  gatherVariables(state);
  const relaid = settleVariables(state);
  state.attempt(() => checkMethods(state));
  for (const definition of relaid) state.attempt(() => checkStruct(state, definition));
  for (const alias of batch.aliases) state.attempt(() => checkAlias(state, alias));
  return body.statements;
}

function checkMacroOrder(state: Declarations): void {
  for (const { call, owner } of state.batch.plainCalls) {
    const late = state.batch.macroNames.has(call.name) && findStatementMacro(state, call, owner);
    if (!late) continue;
    state.attempt(() =>
      fail(
        "macro-defined-later",
        `macro '${call.name}' must be defined before this point but is defined later`,
        call.nameSpan,
        { labels: [{ span: late.member.macro.nameSpan, message: "defined here" }] },
      ),
    );
  }
}

/** Works out and checks the instance variables of every type that the batch may have changed, and gives those types. */
function settleVariables(state: Declarations): Definition[] {
  const { batch, layouts, variablesByType, types: { journal } } = state;
  const relaid = [...batch.toCheck(batch.relaid, batch.created)].sort((one, other) => one.type.id - other.type.id);
  const before = relaid.map((definition) => layouts.get(definition));
  for (const definition of withHeirs(batch.relaid)) {
    journal.set(layouts, definition, null);
    batch.noteReshaped(definition);
  }
  if (batch.reshaped.size > 0) {
    variablesByType.clear();
    journal.record(() => variablesByType.clear());
  }
  relaid.forEach((definition, index) => state.attempt(() => {
    checkVariableDeclarations(state, definition);
    const earlier = before[index];
    if (earlier && !definition.isModule) checkLiveObjects(state, definition, earlier);
    checkInitialization(state, definition);
  }));
  return relaid;
}

function checkMethods(state: Declarations): void {
  const { rules, batch } = state;
  const diagnostics = [
    ...(rules.checksAbstractDefs ? checkAbstractDefs(state) : []),
    ...rules.checks.flatMap((check) => check(state, batch)),
  ];
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
}
