import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { merge } from "../../types/merging.js";
import { plainName, typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, type NominalType, type Type } from "../../types/type.js";
import { typePositional } from "../calls/arguments.js";
import { fitArgument } from "../calls/autocast.js";
import { callMethod } from "../calls/call.js";
import { mismatch } from "../mismatch.js";
import { hold, interrupted, sequence, tuple, typeValue, unreachable } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { assignmentOf, blockOf, callOf, globalPath, statementsOf, variableOf } from "../../syntax/synthetic.js";
import type { TypedNode } from "../typed-tree.js";
import { evaluatedOnce, temporaryName } from "./desugar.js";
import { typeNode } from "./expression.js";
import { checkNesting, resolveIn } from "./type-values.js";

export function typeTuple(typer: Typer, { elements, span }: ast.TupleLiteral): TypedNode {
  const steps: TypedNode[] = [];
  const made = tuple(typer.types, typePositional(typer, elements, steps), span);
  checkNesting(typer, made.type, span);
  return sequence([...steps, made], span);
}

export function typeNamedTuple(typer: Typer, { entries, span }: ast.NamedTupleLiteral): TypedNode {
  const made = tuple(
    typer.types,
    entries.map(({ value }) => typeNode(typer, value)),
    span,
    entries.map(({ name }) => name),
  );
  checkNesting(typer, made.type, span);
  return made;
}

export function typeArray(typer: Typer, node: ast.ArrayLiteral): TypedNode {
  const { types } = typer;
  const { span } = node;
  if (node.elements.some((element) => element.kind === "Splat"))
    return typeNode(
      typer,
      typer.memo.get(node, () => expandSplats(typer, node)),
    );
  const given = node.elements.map((element) => typeNode(typer, element));
  if (node.container)
    return fillContainer(
      typer,
      containerType(typer, node.container, [given]),
      "<<",
      given.map((one) => [one]),
      span,
    );
  const element = node.of ? argumentType(typer, node.of) : commonType(typer, given, span);
  const stopped = interrupted(given, span);
  if (stopped || element.kind === "untyped") return stopped ?? unreachable(element, span);
  const type = types.array(element);
  checkNesting(typer, type, span);
  const [elementType] = types.argumentsOf(type);
  const elements = node.of ? given.map((one) => fitElement(typer, one, type, elementType)) : given;
  return { kind: "ArrayLiteral", elements, elementType, type, span };
}

function fitElement(typer: Typer, given: TypedNode, array: NominalType, wanted: Type): TypedNode {
  const value = fitArgument(typer, given, wanted);
  if (isSubtype(typer.types, value.type, wanted)) return value;
  const message = `expected an element of ${typeName(array)} to be ${plainName(wanted)}, not ${typeName(value.type)}`;
  throw mismatch(typer, "type-mismatch", message, value.span, { value, wanted });
}

export function typeHash(typer: Typer, { entries, of, container, span }: ast.HashLiteral): TypedNode {
  const pairs = entries.map(({ key, value }) => [typeNode(typer, key), typeNode(typer, value)]);
  const columns = [pairs.map(([key]) => key), pairs.map(([, value]) => value)];
  const generic = container ?? globalPath(["Hash"], span);
  if (!of) return fillContainer(typer, containerType(typer, generic, columns), "[]=", pairs, span);
  const args = [argumentType(typer, of.key), argumentType(typer, of.value)];
  return fillContainer(
    typer,
    instantiated(typer, resolveIn(typer, generic, true) as NominalType, args, span),
    "[]=",
    pairs,
    span,
  );
}

function argumentType(typer: Typer, node: ast.Node): Type {
  const type = resolveIn(typer, node, true);
  typer.program.checkStorable(type, "generic type argument", node.span);
  return type;
}

function commonType(typer: Typer, values: readonly TypedNode[], span: Span): Type {
  const type = merge(
    typer.types,
    values.map((value) => value.type),
  );
  if (type.kind === "nominal" && !hasNoValue(type)) typer.program.checkStorable(type, "generic type argument", span);
  return type;
}

/** `Set{1, 2}` takes its type arguments from the elements unless it names them. */
function containerType(typer: Typer, node: ast.Node, columns: readonly (readonly TypedNode[])[]): Type {
  const named = resolveIn(typer, node, true);
  if (named.kind !== "nominal" || !named.bare) return named;
  if (named.definition.typeParams.length !== columns.length) {
    fail(
      "type-arguments",
      `wrong number of type vars for ${typeName(named)} (given ${columns.length}, expected ${named.definition.typeParams.length})`,
      node.span,
    );
  }
  return instantiated(
    typer,
    named,
    columns.map((column) => commonType(typer, column, node.span)),
    node.span,
  );
}

function instantiated(typer: Typer, generic: NominalType, args: readonly Type[], span: Span): Type {
  if (args.includes(typer.types.untyped)) return typer.types.untyped;
  const type = typer.types.instantiate(generic.definition, args);
  checkNesting(typer, type, span);
  return type;
}

function fillContainer(
  typer: Typer,
  type: Type,
  adder: string,
  entries: readonly (readonly TypedNode[])[],
  span: Span,
): TypedNode {
  const stopped = interrupted(entries.flat(), span);
  if (stopped || hasNoValue(type)) return stopped ?? unreachable(type, span);
  const steps: TypedNode[] = [];
  const container = hold(
    typer,
    callMethod(typer, typeValue(typer.types, typer.types.devirtualize(type), span), "new", [], span),
    steps,
  );
  for (const entry of entries) steps.push(callMethod(typer, container, adder, entry, entry[0].span));
  return sequence([...steps, container], span);
}

/** `[a, *rest]` becomes an empty literal that is then filled. */
function expandSplats(typer: Typer, node: ast.ArrayLiteral): ast.Node {
  const { span } = node;
  const steps: ast.Node[] = [];
  const held = node.elements.map((element) => ({
    element,
    name: evaluatedOnce(typer, element.kind === "Splat" ? element.value : element, steps),
  }));
  const samples = held.map(({ name, element }) =>
    element.kind === "Splat" ? callOf(globalPath(["Enumerable"], span), "element_type", [name], element.span) : name,
  );
  const elementType: ast.Node = node.of ?? { kind: "TypeOf", expressions: samples, span };
  const named = node.container && resolveIn(typer, node.container, true);
  const generic: ast.Node | null =
    node.container?.kind === "Path" && named?.kind === "nominal" && named.bare
      ? { kind: "Generic", name: node.container, args: [elementType], namedArgs: [], span }
      : node.container;
  const result = variableOf(temporaryName(typer), span);
  const item = temporaryName(typer);
  return statementsOf(
    [
      ...steps,
      assignmentOf(result, generic ? callOf(generic, "new", [], span) : { ...node, elements: [], of: elementType }),
      ...held.map(({ name, element }) =>
        element.kind === "Splat"
          ? callOf(name, "each", [], element.span, {
              block: blockOf([item], callOf(result, "<<", [variableOf(item, span)], element.span)),
            })
          : callOf(result, "<<", [name], element.span),
      ),
      result,
    ],
    span,
  );
}
