import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { isUserCode } from "../../syntax/source.js";
import { plainName, typeName } from "../../types/names.js";
import { isOpen } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, isExact, membersOf, nominalOf, type Type } from "../../types/type.js";
import { type Body, typeBody } from "../body.js";
import { qualifiedName } from "../describe.js";
import { typeNode } from "../expressions/expression.js";
import { gatherJumps, jumpTarget, labelled, type ReturnTarget } from "../expressions/jumps.js";
import { magicValue } from "../expressions/literals.js";
import { resolveIn } from "../expressions/type-values.js";
import { assignVariable, declareParameter, readLocal } from "../expressions/variables.js";
import { BLOCK_VARIABLE } from "../expressions/yield.js";
import { mismatch } from "../mismatch.js";
import { read, sequence, tuple, unreachable } from "../nodes.js";
import { Initialization } from "../state/initialization.js";
import type { BlockContract, Context, Typer } from "../state/typer.js";
import type { Outcome, Unit } from "../state/unit.js";
import type { World } from "../state/world.js";
import type { TypedNode, Variable } from "../typed-tree.js";
import { fitTo } from "./autocast.js";
import { BLOCK_ARGUMENT } from "./instantiate.js";
import { DOUBLE_SPLAT, layOut } from "./layout.js";
import { Restrictor } from "./restriction.js";
import { type IntrinsicMatch, type MethodMatch, scopeOf } from "./site.js";

export function methodContext(match: MethodMatch, block: BlockContract | null): Context {
  return { scope: scopeOf(match), selfType: match.selfType, method: match.candidate.method, block, place: "method" };
}

export function typeMethod(world: World, unit: Unit, match: MethodMatch, block: BlockContract | null): Outcome {
  const { def, primitive } = match.candidate.method;
  const outcome = typeBody(world, unit, methodContext(match, block), (typer): Body => {
    const self = declareSelf(typer, unit);
    const { params, steps } = bindArguments(typer, unit, match);
    const declared = def.returnType && returnType(typer, def.returnType);
    if (primitive) return { self, params, body: unreachable(typer.types.virtualOf(declared ?? typer.types.builtins.nil), def.span) };
    // A recursive call need not wait for the body when the declaration leaves no choice.
    if (declared && unit.type.kind === "untyped" && isExact(typer.types.virtualOf(declared))) unit.type = declared;
    return { self, params, body: sequence([...steps, typeReturning(typer, unit, def, declared)], def.span) };
  });
  return primitive ? { ...outcome, typing: { ...outcome.typing, body: null } } : outcome;
}

export function typeIntrinsic(world: World, unit: Unit, { intrinsic, selfType }: IntrinsicMatch): Outcome {
  const scope = { owner: world.types.main.type, self: selfType, freeVars: new Map<string, Type>() };
  return typeBody(world, unit, { scope, selfType, method: null, block: null, place: "method" }, (typer) => {
    const self = declareSelf(typer, unit) as Variable;
    const params = unit.argTypes.map((type) => typer.temporary(type));
    return { self, params, body: intrinsic.build(typer, read(self, unit.span), params.map((param) => read(param, unit.span))) };
  });
}

export function declareSelf(typer: Typer, { selfType, span }: Unit): Variable | null {
  return selfType && declareParameter(typer, "self", selfType, span).variable;
}

function returnType(typer: Typer, node: ast.Node): Type | null {
  const type = resolveIn(typer, node, true);
  return type.kind === "untyped" ? null : type;
}

function typeReturning(typer: Typer, unit: Unit, def: ast.Def, declared: Type | null): TypedNode {
  const { types } = typer;
  const discards = declared === types.builtins.nil;
  const adjust = (value: TypedNode): TypedNode => {
    if (discards) return hasNoValue(value.type) || value.type === declared ? value : { kind: "Sequence", body: [value], type: types.builtins.nil, span: value.span };
    return declared ? fitTo(typer, value, declared) : value;
  };
  const owner = def.name === "initialize" && isUserCode(def.span) && unit.selfType?.kind === "nominal" ? unit.selfType : null;
  const start = typer.flow.mark();
  typer.initialization = owner && new Initialization(typer, owner);
  const exit: ReturnTarget = { ...jumpTarget(owner && start), adjust };
  typer.jumps = { ...typer.jumps, Return: exit };
  const last = adjust(typeNode(typer, def.body));
  const returns = gatherJumps(typer, exit, 0);
  typer.initialization?.check([typer.flow.since(start), ...returns], def.nameSpan);
  const value = labelled(typer, exit, last);
  if (!declared) return value;
  if (!isSubtype(types, value.type, declared)) {
    const name = unit.selfType ? qualifiedName(types.devirtualize(unit.selfType), def.name) : `::${def.name}`;
    const message = `method ${name} must return ${plainName(declared)} but it is returning ${typeName(value.type)}`;
    throw mismatch(typer, "return-type-mismatch", message, (def.returnType as ast.Node).span, { value, wanted: declared });
  }
  const isStorable = membersOf(declared).every((one) => !isOpen(one) && !types.builtins.isRoot((nominalOf(one) ?? types.main.type).definition));
  const standsIn = discards || (value.type.kind === "untyped" && isStorable && !unit.yields);
  return standsIn && value.type !== declared ? { kind: "Sequence", body: [value], type: types.virtualOf(declared), span: value.span } : value;
}

/** Declares the parameters. Gives the variables that take the call's arguments, and the steps that fill in splats and defaults. */
export function bindArguments(typer: Typer, unit: Unit, match: MethodMatch): { params: Variable[]; steps: TypedNode[] } {
  const { def } = match.candidate.method;
  const hasProc = unit.argNames.includes(BLOCK_ARGUMENT);
  const argNames = hasProc ? unit.argNames.slice(0, -1) : unit.argNames;
  const layout = layOut(def, unit.argTypes.length - Number(hasProc), argNames) as number[];
  const params = layout.map((index, at) => (index === DOUBLE_SPLAT || index === def.splatIndex
    ? typer.temporary(unit.argTypes[at])
    : declareParameter(typer, def.params[index].name, unit.argTypes[at], def.params[index].span).variable));
  const steps: TypedNode[] = [];
  const collect = (param: ast.Arg, index: number): void => {
    const places = layout.flatMap((taker, at) => (taker === index ? [at] : []));
    const keys = index === DOUBLE_SPLAT ? places.map((at) => argNames[at - layout.length + argNames.length]) : null;
    steps.push(assignVariable(typer, param.name, tuple(typer.types, places.map((at) => read(params[at], param.span)), param.span, keys), param.span));
  };
  def.params.forEach((param, index) => {
    if (index === def.splatIndex) {
      if (param.name) collect(param, index);
    } else if (!layout.includes(index)) steps.push(assignVariable(typer, param.name, typeDefault(typer, match, param), param.span));
  });
  if (def.doubleSplat) collect(def.doubleSplat, DOUBLE_SPLAT);
  if (hasProc) {
    const block = declareParameter(typer, BLOCK_VARIABLE, unit.argTypes[layout.length], def.span);
    params.push(block.variable);
    if (def.blockParam?.name) steps.push(assignVariable(typer, def.blockParam.name, readLocal(typer, block, def.span), def.blockParam.span));
  }
  return { params, steps };
}

/** A default must meet its parameter's restriction, and may bind a free variable. */
function typeDefault(typer: Typer, { candidate, selfType }: MethodMatch, param: ast.Arg): TypedNode {
  const written = param.defaultValue as ast.Node;
  const given = written.kind === "MagicConstant" ? magicValue(typer, written.name, typer.unit.origin?.call ?? written.span) : typeNode(typer, written);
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
  const isSymbol = given.kind === "Literal" && given.type === typer.types.builtins.symbol && wanted && nominalOf(wanted)?.definition.kind === "enum";
  const message = isSymbol ? `can't autocast :${given.value} to ${typeName(wanted)}: no matching enum member` : `can't restrict ${typeName(given.type)} to ${print(restriction)}`;
  return fail("type-mismatch", message, given.span);
}
