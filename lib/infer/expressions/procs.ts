import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { Type } from "../../types/type.js";
import { typeBody } from "../body.js";
import { fitResult } from "../calls/autocast.js";
import { mismatch } from "../mismatch.js";
import { converted, unreachable } from "../nodes.js";
import { Memo } from "../state/memo.js";
import type { Enclosure, Typer } from "../state/typer.js";
import { type Outcome, Unit } from "../state/unit.js";
import { callOf, defOf, parameterOf, statementsOf, variableOf } from "../../syntax/synthetic.js";
import type { TypedNode, Variable } from "../typed-tree.js";
import { stored, temporaryName } from "./desugar.js";
import { typeNode } from "./expression.js";
import { gatherJumps, jumpTarget, labelled } from "./jumps.js";
import { resolveIn } from "./type-values.js";
import { declareParameter, enclosureOf } from "./variables.js";

export interface ProcSource {
  /** A proc literal, or a block that a method captures. */
  readonly node: ast.ProcLiteral | ast.Block;
  readonly body: ast.Node;
  readonly paramTypes: readonly Type[];
  /** Declares the parameters, and gives the steps that come before the body. */
  bindParams(typer: Typer): { params: Variable[]; steps: TypedNode[] };
  /** The proc's result type, given its body; it fails if the body will not do. */
  resultFor(typer: Typer, body: TypedNode): TypedNode;
}

export function typeProcLiteral(typer: Typer, node: ast.ProcLiteral): TypedNode {
  const { types } = typer;
  const { params, returnType, body } = node.def;
  const paramTypes = params.map(({ name, restriction, span }) => {
    if (!restriction) fail("untyped-variable", `parameter '${name}' of Proc literal must have a type`, span);
    const type = resolveIn(typer, restriction, true);
    typer.program.checkStorable(type, "a Proc argument type", restriction.span);
    return types.virtualOf(type);
  });
  if (paramTypes.includes(types.untyped)) return unreachable(types.untyped, node.span);
  const wanted = returnType && types.virtualOf(resolveIn(typer, returnType, true));
  return makeProc(typer, {
    node,
    body,
    paramTypes,
    bindParams: (inner) => ({
      params: params.map(({ name, span }, at) => declareParameter(inner, name, paramTypes[at], span).variable),
      steps: [],
    }),
    resultFor: (inner, value) => (wanted ? resultAs(inner, value, wanted, "Proc") : value),
  });
}

/** Nil takes any result and discards it. */
export function resultAs(typer: Typer, given: TypedNode, wanted: Type, what: "Proc" | "block"): TypedNode {
  const value = fitResult(typer, given, wanted);
  if (wanted === typer.types.builtins.nil || isSubtype(typer.types, value.type, wanted))
    return { kind: "Sequence", body: [value], type: wanted, span: value.span };
  const message = `expected ${what} to return ${typeName(typer.types.devirtualize(wanted))}, not ${typeName(value.type)}`;
  throw mismatch(typer, "block-mismatch", message, value.span, { value, wanted });
}

export function makeProc(typer: Typer, source: ProcSource): TypedNode {
  const { types, world, context, withScope } = typer;
  const { node, paramTypes } = source;
  const { span } = node;
  let captured: Typer["captures"] = new Map();
  const typeWith = (unit: Unit, memo: Memo, enclosure: Enclosure, finish: ProcSource["resultFor"]): Outcome =>
    typeBody(
      world,
      unit,
      context,
      (inner) => {
        inner.withScope = withScope;
        inner.typeOfDepth = typer.typeOfDepth;
        const { params, steps } = source.bindParams(inner);
        const body = finish(inner, typeProcBody(inner, source, steps));
        captured = inner.captures;
        return { self: null, params, body };
      },
      memo,
      enclosure,
    );
  const first = typeWith(typer.unit, typer.memo.within(node), enclosureOf(typer), source.resultFor);
  // A captured block waits for its type, which may bind a free variable. A literal is a value in any case.
  if (first.type.kind === "untyped" && node.kind === "Block") return unreachable(first.type, span);
  // The REPL types a live proc again after a redefinition, with the variables that it has already captured.
  const instance = new Unit({ kind: "proc", name: "->", span, argTypes: paramTypes }, first.type, null, (unit) => {
    const held = captured;
    const enclosure: Enclosure = {
      sees: (name) => held.has(name),
      names: () => held.keys(),
      capture: (name) => held.get(name) ?? null,
    };
    const outcome = typeWith(unit, new Memo(), enclosure, (inner, value) => resultAs(inner, value, first.type, "Proc"));
    captured = held;
    return outcome;
  });
  instance.typing = first.typing;
  instance.isDirty = false;
  return { kind: "MakeProc", instance, type: types.proc(paramTypes, first.type), span };
}

function typeProcBody(typer: Typer, { node, body }: ProcSource, steps: readonly TypedNode[]): TypedNode {
  const exit = jumpTarget(null);
  typer.jumps =
    node.kind === "Block"
      ? {
          Return: "can't return from captured block, use next",
          Break: "can't break from captured block, try using `next`.",
          Next: exit,
        }
      : { ...typer.jumps, Return: exit };
  const typed = typeNode(typer, body);
  gatherJumps(typer, exit, 0);
  const result = labelled(typer, exit, typed);
  return steps.length > 0
    ? converted({ kind: "Sequence", body: [...steps, result], type: result.type, span: body.span }, result.type)
    : result;
}

/** `->object.method(Int32)` is a proc literal that makes the call. */
export function typeProcPointer(typer: Typer, node: ast.ProcPointer): TypedNode {
  return typeNode(
    typer,
    typer.memo.get(node, () => {
      const { span } = node;
      const steps: ast.Node[] = [];
      const receiver =
        node.receiver &&
        (node.receiver.kind === "Path" || isSelf(node.receiver) ? node.receiver : stored(typer, node.receiver, steps));
      const params = node.parameterTypes.map((restriction) => ({
        ...parameterOf(temporaryName(typer), span),
        restriction,
      }));
      const body = callOf(
        receiver,
        node.name,
        params.map(({ name }) => variableOf(name, span)),
        span,
        { global: node.global },
      );
      typer.world.methodOnlyCalls.add(body);
      const def = { ...defOf("->", body), params };
      return statementsOf([...steps, { kind: "ProcLiteral", def, span }], span);
    }),
  );
}

function isSelf(node: ast.Node): boolean {
  return node.kind === "Var" && node.name === "self";
}
