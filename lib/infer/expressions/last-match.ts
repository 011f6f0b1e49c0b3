// `$~` belongs to one method, but a method that assigns it also sets its caller's. A global carries it across.
import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { TypeTable } from "../../types/table.js";
import { hasNoValue, type Type } from "../../types/type.js";
import { callMethod } from "../calls/call.js";
import { converted, read, write } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { Unit } from "../state/unit.js";
import { globalPath } from "../../syntax/synthetic.js";
import type { TypedNode, Variable } from "../typed-tree.js";
import { resolveIn } from "./type-values.js";

export function readLastMatch(typer: Typer, node: ast.Global): TypedNode {
  const { span } = checked(node);
  // Where nothing in this body has set it, as in a proc or a REPL entry, it is the match made just before.
  const held = typer.matchVariable
    ? read(typer.matchVariable, span)
    : readCarrier(typer, resolveIn(typer, globalPath(["Regex", "MatchData"], span), true), span);
  return callMethod(typer, held, "not_nil!", [], span);
}

export function assignLastMatch(typer: Typer, node: ast.Global, value: TypedNode): TypedNode {
  const { span } = checked(node);
  if (hasNoValue(value.type)) return value;
  typer.lastMatch = typer.types.union([typer.lastMatch ?? value.type, value.type]);
  const own = write(matchVariable(typer, value.type), value);
  return { kind: "WriteGlobal", global: typer.world.lastMatch, value: own, type: value.type, span };
}

/** What these callees assign to `$~`; null if none does. */
export function matchSetBy(types: TypeTable, callees: readonly (Unit | null)[]): Type | null {
  if (!callees.some(setsMatch)) return null;
  return types.union(callees.flatMap((callee) => callee?.lastMatch ?? []));
}

function setsMatch(callee: Unit | null): boolean {
  return callee !== null && callee.lastMatch !== null;
}

/** Copies the match that a callee has just made into this body's own `$~`. */
export function receiveMatch(typer: Typer, type: Type, span: Span): TypedNode {
  return write(matchVariable(typer, type), readCarrier(typer, type, span));
}

function checked(node: ast.Global): ast.Global {
  return node.name === "$~"
    ? node
    : fail("not-supported", `\`${node.name}\` is not supported: Loupe runs no other processes`, node.span);
}

function readCarrier({ world: { lastMatch: global }, types }: Typer, type: Type, span: Span): TypedNode {
  return converted({ kind: "ReadGlobal", global, type: global.type, span }, types.union([type, types.builtins.nil]));
}

function matchVariable(typer: Typer, type: Type): Variable {
  typer.matchVariable ??= { name: "$~", type: typer.types.builtins.nil, captured: false, persistent: false };
  typer.matchVariable.type = typer.types.union([typer.matchVariable.type, type]);
  return typer.matchVariable;
}
