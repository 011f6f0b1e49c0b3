// `$~` belongs to one method, but a method that assigns it also sets its caller's. A global carries it across.
import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue } from "../../types/type.js";
import { callMethod } from "../calls/call.js";
import { read, write } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { globalPath } from "../synthetic.js";
import type { Global, TypedNode, Variable } from "../typed-tree.js";

export function readLastMatch(typer: Typer, node: ast.Global): TypedNode {
  const { span } = checked(node);
  // Nothing in this body has set it yet: a proc or a REPL entry sees the match made just before it.
  const held = typer.matchVariable ? read(typer.matchVariable, span) : readCarrier(typer, span);
  return callMethod(typer, held, "not_nil!", [], span);
}

export function assignLastMatch(typer: Typer, node: ast.Global, value: TypedNode): TypedNode {
  const { span } = checked(node);
  const global = carrier(typer, span);
  if (!isSubtype(typer.types, value.type, global.type)) fail("not-supported", "Loupe supports only a Regex::MatchData or nil in `$~`", span);
  if (hasNoValue(value.type)) return value;
  typer.setsMatch = true;
  return { kind: "WriteGlobal", global, value: write(matchVariable(typer, span), value), type: value.type, span };
}

/** Copies the match that a callee has just made into this body's own `$~`. */
export function receiveMatch(typer: Typer, span: Span): TypedNode {
  return write(matchVariable(typer, span), readCarrier(typer, span));
}

function checked(node: ast.Global): ast.Global {
  return node.name === "$~" ? node : fail("not-supported", `\`${node.name}\` is not supported: Loupe runs no other processes`, node.span);
}

function readCarrier(typer: Typer, span: Span): TypedNode {
  const global = carrier(typer, span);
  return { kind: "ReadGlobal", global, type: global.type, span };
}

function carrier({ world, program, types, context }: Typer, span: Span): Global {
  if (!world.lastMatch) {
    const match = program.resolveType(globalPath(["Regex", "MatchData"], span), context.scope, { merges: true });
    world.lastMatch = { name: "$~", type: types.union([match, types.builtins.nil]), initializer: null };
  }
  return world.lastMatch;
}

function matchVariable(typer: Typer, span: Span): Variable {
  typer.matchVariable ??= { name: "$~", type: carrier(typer, span).type, captured: false, persistent: false };
  return typer.matchVariable;
}
