import type { Constant, Initializer } from "../../declare/members.js";
import { error } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { Type } from "../../types/type.js";
import { typeBody } from "../body.js";
import { fitTo } from "../calls/autocast.js";
import { mismatch } from "../mismatch.js";
import { converted, lateError, literal, typeValue } from "../nodes.js";
import type { Context, Typer } from "../state/typer.js";
import { Unit } from "../state/unit.js";
import type { Global, TypedNode } from "../typed-tree.js";
import { typeNode } from "./expression.js";
import { refuseUnknownArgument, resolveIn } from "./type-values.js";

export function typePath(typer: Typer, node: ast.Path): TypedNode {
  const { types } = typer;
  typer.world.solver.watch(node.names[0], typer.unit);
  const { owner, freeVars } = typer.context.scope;
  const [name] = node.names;
  if (owner.bare && !freeVars.has(name) && owner.definition.typeParams.some((param) => param.name === name))
    refuseUnknownArgument(owner, name, node.span);
  const found = typer.program.resolvePath(node, typer.context.scope);
  if (found.kind === "constant") return readConstant(typer, found, node.span);
  if (found.kind === "number") return literal(found.value, found.numberType, node.span);
  const type = found.kind === "alias" ? (found.target ?? found) : found;
  // `T.new` means the class itself, even where T stands for its whole hierarchy.
  return typeValue(types, type.kind === "union" ? types.virtualOf(type) : types.devirtualize(type), node.span);
}

/** The constant's storage. It has no initializer until something reads it, so an unused constant is never typed. */
export function constantGlobal(typer: Typer, constant: Constant): Global {
  let global = typer.world.globals.get(constant);
  if (!global) {
    const { owner, name } = constant;
    global = {
      name: owner.namespace ? `${owner.fullName}::${name}` : name,
      type: typer.types.untyped,
      initializer: null,
    };
    typer.world.globals.set(constant, global);
  }
  return global;
}

function readConstant(typer: Typer, constant: Constant, span: Span): TypedNode {
  const { owner, value, enumValue } = constant;
  if (enumValue !== null) return literal(enumValue, owner.type, span);
  const global = constantGlobal(typer, constant);
  if (!global.initializer) {
    const scope = { owner: owner.type, self: owner.namespace ? owner.type : null, freeVars: new Map<string, Type>() };
    const initializer = initializerUnit(typer, global.name, { value, scope }, span, (inner, typed) =>
      asDeclared(inner, constant, typed),
    );
    typer.types.journal.assign(global, "initializer", initializer);
  }
  const read = readGlobal(typer, global, span);
  const body = global.initializer?.typing.body;
  if (body?.kind === "Literal") return literal(body.value, body.type, span);
  if (read.type.kind !== "untyped") return read;
  return lateError(
    typer,
    error(
      "untyped-constant",
      `can't infer type of constant ${global.name} (maybe the constant refers to itself?)`,
      span,
    ),
    read.type,
  );
}

function asDeclared(typer: Typer, { name, declaredType }: Constant, given: TypedNode): TypedNode {
  if (!declaredType) return given;
  const wanted = typer.types.virtualOf(resolveIn(typer, declaredType, true));
  const value = fitTo(typer, given, wanted);
  if (isSubtype(typer.types, value.type, wanted)) return converted(value, wanted);
  throw mismatch(
    typer,
    "type-mismatch",
    `constant ${name} must be ${typeName(wanted)}, not ${typeName(value.type)}`,
    value.span,
    { value, wanted },
  );
}

export function readGlobal(typer: Typer, global: Global, span: Span): TypedNode {
  const initializer = global.initializer as Unit;
  if (!initializer.isDropped) typer.world.solver.use(initializer, typer.unit);
  global.type = initializer.type;
  return { kind: "ReadGlobal", global, type: global.type, span };
}

/** The code that gives a constant, a class variable or an instance variable its first value. */
export function initializerUnit(
  { world, unit: caller, types }: Typer,
  name: string,
  { value, scope }: Initializer,
  span: Span,
  finish: (typer: Typer, value: TypedNode) => TypedNode = (_, typed): TypedNode => typed,
): Unit {
  const selfType = scope.self && types.metaclass(types.devirtualize(scope.self));
  const context: Context = { scope, selfType, method: null, block: null, place: "initializer" };
  return new Unit({ kind: "initializer", name, span: value.span }, types.untyped, { caller, span, args: [] }, (unit) =>
    typeBody(world, unit, context, (typer) => {
      typer.jumps = { ...typer.jumps, Return: "can't return from constant" };
      return { self: null, params: [], body: finish(typer, typeNode(typer, value)) };
    }),
  );
}
