import { fail } from "../../diagnostics/diagnostic.js";
import { flatMap } from "../../lists.js";
import type * as ast from "../../syntax/ast.js";
import { someChild } from "../../syntax/children.js";
import { print } from "../../syntax/printer.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { isInstanceOf, type Type } from "../../types/type.js";
import { refuseUnknownArgument } from "../expressions/type-values.js";
import { mismatch } from "../mismatch.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { Restrictor } from "./restriction.js";
import type { MethodMatch } from "./site.js";

/** What the restriction of a method's block parameter says. */
export interface BlockSignature {
  /** Null when there is no restriction. */
  readonly inputs: readonly Type[] | null;
  /** A fixed result, a pattern with free variables, or nothing. */
  readonly output: { readonly type: Type } | { readonly pattern: ast.Node } | null;
  /** See BlockContract. */
  readonly spreads: boolean;
}

export function blockSignature(typer: Typer, match: MethodMatch, spreads = false): BlockSignature {
  const { candidate, selfType, freeVars } = match;
  const { types } = typer;
  const restriction = candidate.method.def.blockParam?.restriction;
  if (!restriction) return { inputs: null, output: null, spreads };
  const restrictor = new Restrictor(typer, candidate, selfType, freeVars);
  const isProc =
    restriction.kind === "Generic" &&
    restriction.name.names.join() === "Proc" &&
    restriction.args.at(-1)?.kind !== "Splat";
  const notation = isProc
    ? { inputs: restriction.args.slice(0, -1), output: restriction.args.at(-1) ?? null }
    : restriction.kind === "ProcNotation"
      ? restriction
      : null;
  if (!notation) {
    const type = restrictor.resolve(restriction, true);
    if (type === types.builtins.proc.type)
      fail(
        "type-arguments",
        `can't create an instance of generic class ${typeName(type)} without specifying its type vars`,
        restriction.span,
      );
    if (!isInstanceOf(type, types.builtins.proc))
      fail("block-mismatch", `expected block type to be a function type, not ${typeName(type)}`, restriction.span);
    return { inputs: type.args.slice(0, -1), output: { type: type.args[type.args.length - 1] }, spreads };
  }
  const inputs = flatMap(notation.inputs, (input): readonly Type[] => {
    if (candidate.owner.bare && input.kind === "Path" && restrictor.isOpenEnded(input))
      refuseUnknownArgument(candidate.owner, input.names[0], input.span);
    if (input.kind !== "Splat") return [types.virtualOf(restrictor.resolve(input, true))];
    const type = restrictor.resolve(input.value, true);
    return isInstanceOf(type, types.builtins.tuple)
      ? type.args.map((one) => types.virtualOf(one))
      : fail("block-mismatch", `expected type to be a tuple type, not ${typeName(type)}`, input.span);
  });
  const { output } = notation;
  return {
    inputs,
    output:
      output &&
      (restrictor.isOpenEnded(output)
        ? { pattern: output }
        : { type: types.virtualOf(restrictor.resolve(output, true)) }),
    spreads,
  };
}

/** Checks a block's result against the restriction, and gives the match with the free variables that it binds. */
export function matchBlockResult(
  typer: Typer,
  match: MethodMatch,
  { output }: BlockSignature,
  value: TypedNode,
): MethodMatch {
  if (!output) return match;
  const { types } = typer;
  const restrictor = new Restrictor(typer, match.candidate, match.selfType, match.freeVars);
  const isTaken =
    "type" in output
      ? output.type === types.builtins.nil ||
        isSubtype(types, value.type, output.type) ||
        isCovariantlyTaken(restrictor, match, value.type)
      : restrictor.takesWhole(value.type, output.pattern, true);
  if (isTaken) return { ...match, freeVars: restrictor.freeVars };
  const wanted = "type" in output ? typeName(types.devirtualize(output.type)) : print(output.pattern);
  const evidence = "type" in output ? { value, wanted: output.type } : { value };
  throw mismatch(
    typer,
    "block-mismatch",
    `expected block to return ${wanted}, not ${typeName(value.type)}`,
    value.span,
    evidence,
  );
}

function isCovariantlyTaken(restrictor: Restrictor, { candidate }: MethodMatch, type: Type): boolean {
  const restriction = candidate.method.def.blockParam?.restriction;
  return (
    restriction?.kind === "ProcNotation" &&
    restriction.output !== null &&
    restrictor.takesWhole(type, restriction.output, true)
  );
}

/** A method that uses its `&block` by name needs a proc; one that only yields has the block inlined. */
export function capturesBlock({ world }: Typer, def: ast.Def): boolean {
  const name = def.blockParam?.name;
  if (!name) return false;
  let uses = world.usesBlockParam.get(def);
  if (uses === undefined) {
    const mentions = (node: ast.Node): boolean => {
      if (node.kind === "Var") return node.name === name;
      if (node.kind === "MacroLiteral") return node.text.split(/[^\p{L}\p{N}_]+/u).includes(name);
      return someChild(node, mentions);
    };
    uses = mentions(def.body);
    world.usesBlockParam.set(def, uses);
  }
  return uses;
}
