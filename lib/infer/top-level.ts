import type { Statement } from "../declare/members.js";
import type { Declared } from "../declare/program.js";
import { isUserCode, type Span } from "../syntax/source.js";
import type { Definition } from "../types/definition.js";
import type { TypeTable } from "../types/table.js";
import type { Type } from "../types/type.js";
import { initialValues } from "./calls/construction.js";
import { classVariableGlobal } from "./expressions/class-variables.js";
import { constantGlobal } from "./expressions/constants.js";
import { typeNode, typeStatements } from "./expressions/expression.js";
import { nil, sequence } from "./nodes.js";
import { LocalScope } from "./state/local-scope.js";
import type { Context, Typer } from "./state/typer.js";
import type { TypedNode } from "./typed-tree.js";

/** The surroundings of code that stands directly in the body of `owner`. */
export function bodyContext(types: TypeTable, owner: Definition): Context {
  const self = owner.namespace ? owner.type : null;
  const scope = { owner: owner.type, self, freeVars: new Map<string, Type>() };
  return { scope, selfType: self && types.metaclass(self), method: null, block: null, place: "top" };
}

export function typeTopLevel(typer: Typer, { statements, definitions }: Declared, span: Span): TypedNode {
  // An instance variable's initializer is checked even if nothing makes an object.
  for (const { type, isModule } of definitions)
    if (!type.bare && !isModule) initialValues(typer, type, type.definition.span ?? span);
  return typeStatements(typer, statements, span, typeStatement);
}

function typeStatement(typer: Typer, statement: Statement): TypedNode {
  const { types } = typer;
  const initialize = (span: Span, global: () => ReturnType<typeof constantGlobal>): TypedNode =>
    isUserCode(span)
      ? { kind: "InitializeGlobal", global: global(), type: types.builtins.nil, span }
      : nil(types, span);
  switch (statement.kind) {
    case "code":
      return typeNode(typer, statement.node);
    case "constant":
      return initialize(statement.constant.span, () => constantGlobal(typer, statement.constant));
    case "classVariable":
      return initialize(statement.span, () =>
        classVariableGlobal(typer, statement.owner, statement.name, statement.span),
      );
    case "body": {
      const memo = typer.memo.within(statement);
      // A type's body shares the variables around it; a required file has its own.
      const locals = statement.owner.namespace ? typer.locals : new LocalScope(null, 0, memo, typer.locals.variables);
      const body = typer.using({ memo, locals, context: bodyContext(types, statement.owner) }, () =>
        typeStatements(typer, statement.statements, statement.span, typeStatement),
      );
      return body.type.kind === "noReturn" ? body : sequence([body, nil(types, statement.span)], statement.span);
    }
  }
}
