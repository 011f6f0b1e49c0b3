import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { typeName } from "../../types/names.js";
import { hasNoValue, isInstanceOf, membersOf } from "../../types/type.js";
import { typeNode } from "../expressions/expression.js";
import { hold, tupleElement } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";

export function isSplat(node: ast.Node): node is ast.Splat | ast.DoubleSplat {
  return node.kind === "Splat" || node.kind === "DoubleSplat";
}

/** Types a list of values and spreads its splats. With a splat, all are first held by `steps`, to keep their order. */
export function typePositional(typer: Typer, nodes: readonly ast.Node[], steps: TypedNode[]): TypedNode[] {
  return typeArguments(typer, nodes, [], steps).args;
}

export function typeArguments(
  typer: Typer,
  nodes: readonly ast.Node[],
  named: readonly ast.NamedArgument[],
  steps: TypedNode[],
): { args: TypedNode[]; argNames: string[] } {
  const spreads = nodes.some(isSplat);
  if (!spreads && named.length === 0) return { args: nodes.map((node) => typeNode(typer, node)), argNames: [] };
  const valueOf = (node: ast.Node): TypedNode =>
    spreads ? hold(typer, typeNode(typer, node), steps) : typeNode(typer, node);
  const args: TypedNode[] = [];
  const argNames: string[] = [];
  const addNamed = (name: string, value: TypedNode): void => {
    if (argNames.includes(name)) fail("wrong-arguments", `duplicate key: ${name}`, value.span);
    args.push(value);
    argNames.push(name);
  };
  for (const node of nodes) {
    const value = valueOf(isSplat(node) ? node.value : node);
    const { type } = value;
    if (!isSplat(node) || hasNoValue(type)) args.push(value);
    else if (node.kind === "Splat" && isInstanceOf(type, typer.types.builtins.tuple))
      type.args.forEach((_, at) => args.push(tupleElement(value, at)));
    else if (node.kind === "DoubleSplat" && type.kind === "nominal" && type.keys)
      type.keys.forEach((key, at) => addNamed(key, tupleElement(value, at)));
    else refuseSplat(node, value);
  }
  for (const { name, value } of named) addNamed(name, valueOf(value));
  return { args, argNames };
}

function refuseSplat(node: ast.Splat | ast.DoubleSplat, { type }: TypedNode): never {
  const what = node.kind === "Splat" ? "splat must be a tuple" : "double splat must be a named tuple";
  const notes = membersOf(type).length > 1 ? ["A union cannot be splatted, as its size is not fixed."] : [];
  return fail("wrong-arguments", `argument to ${what}, not ${typeName(type)}`, node.span, { notes });
}
