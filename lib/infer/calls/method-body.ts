import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, isExact, nominalOf, type Type } from "../../types/type.js";
import { type Body, typeBody } from "../body.js";
import { typeNode } from "../expressions/expression.js";
import { magicLiteral } from "../expressions/literals.js";
import { assignVariable, declareParameter, readLocal } from "../expressions/variables.js";
import { BLOCK_VARIABLE } from "../expressions/yield.js";
import { read, sequence, tuple, unreachable } from "../nodes.js";
import type { BlockContract, Context, Typer } from "../state/typer.js";
import type { Outcome, Unit } from "../state/unit.js";
import type { World } from "../state/world.js";
import type { TypedNode, Variable } from "../typed-tree.js";
import { fitTo } from "./autocast.js";
import { BLOCK_ARGUMENT } from "./instantiate.js";
import { DOUBLE_SPLAT, layOut } from "./layout.js";
import { Restrictor } from "./restriction.js";
import { declaredReturn, typeReturning } from "./return-type.js";
import { type IntrinsicMatch, type MethodMatch, scopeOf } from "./site.js";

export function methodContext(match: MethodMatch, block: BlockContract | null): Context {
  return { scope: scopeOf(match), selfType: match.selfType, method: match.candidate.method, block, place: "method" };
}

export function typeMethod(world: World, unit: Unit, match: MethodMatch, block: BlockContract | null): Outcome {
  const { method } = match.candidate;
  const { def, primitive } = method;
  const outcome = typeBody(world, unit, methodContext(match, block), (typer): Body => {
    const self = declareSelf(typer, unit);
    const { params, steps } = bindArguments(typer, unit, match);
    const declared = declaredReturn(typer, method);
    if (primitive)
      return {
        self,
        params,
        body: unreachable(typer.types.virtualOf(declared?.type ?? typer.types.builtins.nil), def.span),
      };
    // A recursive call need not wait for the body when the declaration leaves no choice.
    if (declared && unit.type.kind === "untyped" && isExact(typer.types.virtualOf(declared.type)))
      unit.type = declared.type;
    steps.push(typeReturning(typer, method, declared));
    return { self, params, body: sequence(steps, def.span) };
  });
  if (!primitive) return outcome;
  const { self, params, locals, captures } = outcome.typing;
  return { typing: { self, params, locals, captures, body: null }, type: outcome.type, yielded: null, lastMatch: null };
}

export function typeIntrinsic(world: World, unit: Unit, { intrinsic, selfType }: IntrinsicMatch): Outcome {
  const scope = { owner: world.types.main.type, self: selfType, freeVars: new Map<string, Type>() };
  return typeBody(world, unit, { scope, selfType, method: null, block: null, place: "method" }, (typer) => {
    const self = declareSelf(typer, unit) as Variable;
    const params = unit.argTypes.map((type) => typer.temporary(type));
    return {
      self,
      params,
      body: intrinsic.build(
        typer,
        read(self, unit.span),
        params.map((param) => read(param, unit.span)),
      ),
    };
  });
}

export function declareSelf(typer: Typer, { selfType, span }: Unit): Variable | null {
  return selfType && declareParameter(typer, "self", selfType, span).variable;
}

/** Declares the parameters. Gives the variables that take the call's arguments, and the steps that fill in splats and defaults. */
export function bindArguments(
  typer: Typer,
  unit: Unit,
  match: MethodMatch,
): { params: Variable[]; steps: TypedNode[] } {
  const { def } = match.candidate.method;
  const hasProc = unit.argNames.includes(BLOCK_ARGUMENT);
  const argNames = hasProc ? unit.argNames.slice(0, -1) : unit.argNames;
  const layout = layOut(def, unit.argTypes.length - Number(hasProc), argNames) as number[];
  const params = layout.map((index, at) =>
    index === DOUBLE_SPLAT || index === def.splatIndex
      ? typer.temporary(unit.argTypes[at])
      : declareParameter(typer, def.params[index].name, unit.argTypes[at], def.params[index].span).variable,
  );
  const steps: TypedNode[] = [];
  const collect = (param: ast.Arg, index: number): void => {
    const places = layout.flatMap((taker, at) => (taker === index ? [at] : []));
    const keys = index === DOUBLE_SPLAT ? places.map((at) => argNames[at - layout.length + argNames.length]) : null;
    steps.push(
      assignVariable(
        typer,
        param.name,
        tuple(
          typer.types,
          places.map((at) => read(params[at], param.span)),
          param.span,
          keys,
        ),
        param.span,
      ),
    );
  };
  def.params.forEach((param, index) => {
    if (index === def.splatIndex) {
      if (param.name) collect(param, index);
    } else if (!layout.includes(index))
      steps.push(assignVariable(typer, param.name, typeDefault(typer, match, param), param.span));
  });
  if (def.doubleSplat) collect(def.doubleSplat, DOUBLE_SPLAT);
  if (hasProc) {
    const block = declareParameter(typer, BLOCK_VARIABLE, unit.argTypes[layout.length], def.span);
    params.push(block.variable);
    if (def.blockParam?.name)
      steps.push(assignVariable(typer, def.blockParam.name, readLocal(typer, block, def.span), def.blockParam.span));
  }
  return { params, steps };
}

/** A default must meet its parameter's restriction, and may bind a free variable. */
function typeDefault(typer: Typer, { candidate, selfType }: MethodMatch, param: ast.Arg): TypedNode {
  const written = param.defaultValue as ast.Node;
  const given =
    written.kind === "MagicConstant"
      ? magicLiteral(typer, written.name, typer.unit.origin?.call ?? written.span)
      : typeNode(typer, written);
  const restrictor = new Restrictor(typer, candidate, selfType, typer.context.scope.freeVars);
  const restriction = restrictor.restrictionOf(param);
  if (!restriction || hasNoValue(given.type)) return given;
  if (restrictor.takesWhole(given.type, restriction, true)) {
    typer.context = { ...typer.context, scope: restrictor.scope };
    return given;
  }
  const wanted = restrictor.isOpenEnded(restriction) ? null : restrictor.resolve(restriction, false);
  const value = wanted && fitTo(typer, given, wanted);
  if (value && (isSubtype(typer.types, value.type, wanted) || !param.restriction)) return value;
  const isSymbol =
    given.kind === "Literal" &&
    given.type === typer.types.builtins.symbol &&
    wanted &&
    nominalOf(wanted)?.definition.kind === "enum";
  const message = isSymbol
    ? `can't autocast :${given.value} to ${typeName(wanted)}: no matching enum member`
    : `can't restrict ${typeName(given.type)} to ${print(restriction)}`;
  return fail("type-mismatch", message, given.span);
}
