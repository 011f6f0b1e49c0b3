import type { InstanceVariable } from "../../declare/members.js";
import { fail } from "../../diagnostics/diagnostic.js";
import { closestName } from "../../diagnostics/suggest.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { concreteTypesOf } from "../../types/hierarchy.js";
import { plainName, typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, membersOf, nominalOf, type NominalType, type Type } from "../../types/type.js";
import { fitTo } from "../calls/autocast.js";
import { mismatch } from "../mismatch.js";
import { branchOnType, converted, hold, sequence } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { TypedNode } from "../typed-tree.js";
import { typeNode } from "./expression.js";
import { wholeSelf } from "./variables.js";

export function readField(typer: Typer, { name, span }: ast.InstanceVar): TypedNode {
  typer.initialization?.noteRead(name, span);
  return fieldRead(typer, holderHere(typer, span), name, span);
}

/** `object.@name` */
export function readFieldOf(typer: Typer, { receiver, name, span }: ast.ReadInstanceVar): TypedNode {
  const given = typeNode(typer, receiver);
  if (hasNoValue(given.type)) return given;
  const cases = membersOf(given.type).flatMap((one) =>
    nominalOf(one)?.definition.isModule ? concreteTypesOf(typer.types, one) : [one],
  );
  if (cases.length <= 1) return fieldRead(typer, converted(given, cases[0] ?? given.type), name, span);
  const steps: TypedNode[] = [];
  const object = hold(typer, given, steps);
  steps.push(
    branchOnType(
      typer.types,
      object,
      cases.map((one) => [one, fieldRead(typer, converted(object, one), name, span)]),
    ),
  );
  return sequence(steps, span);
}

export function assignField(typer: Typer, { name, span }: ast.InstanceVar, given: TypedNode): TypedNode {
  const object = holderHere(typer, span);
  const field = findField(typer, object.type, name, span);
  const value = fitToField(typer, field, given, span);
  typer.initialization?.noteWrite(name, span);
  return hasNoValue(value.type)
    ? value
    : { kind: "WriteField", object, name, fieldType: field.type, value, type: value.type, span };
}

export function fitToField(
  typer: Typer,
  { name, type, owner }: InstanceVariable,
  given: TypedNode,
  span: Span,
): TypedNode {
  const value = fitTo(typer, given, type);
  if (isSubtype(typer.types, value.type, type)) return value;
  const message = `instance variable '${name}' of ${typeName(owner)} must be ${plainName(type)}, not ${typeName(value.type)}`;
  throw mismatch(typer, "type-mismatch", message, span, { value, wanted: type });
}

function fieldRead(typer: Typer, object: TypedNode, name: string, span: Span): TypedNode {
  return { kind: "ReadField", object, name, type: findField(typer, object.type, name, span).type, span };
}

function holderHere(typer: Typer, span: Span): TypedNode {
  if (!typer.context.selfType) fail("misplaced-expression", "can't use instance variables at the top level", span);
  return wholeSelf(typer, span);
}

function findField(typer: Typer, holder: Type, name: string, span: Span): InstanceVariable {
  if (holder.kind === "metaclass")
    fail("misplaced-expression", "@instance_vars are not yet allowed in metaclasses: use @@class_vars instead", span);
  const owner = nominalOf(holder) as NominalType;
  const fields = typer.program.instanceVariables(owner);
  const field = fields.get(name);
  if (field) return field;
  const { builtins } = typer.types;
  if (owner.definition.kind === "enum")
    fail("misplaced-expression", `can't use instance variables inside enums (at enum ${typeName(owner)})`, span);
  if (builtins.numberKindOf(owner) || [builtins.nil, builtins.bool, builtins.char, builtins.symbol].includes(owner)) {
    fail("misplaced-expression", `can't use instance variables inside primitive types (at ${typeName(owner)})`, span);
  }
  const similar = closestName(name, [...fields.keys()]);
  return fail("untyped-variable", `can't infer the type of instance variable '${name}' of ${typeName(owner)}`, span, {
    notes: [
      ...(similar ? [`Did you mean '${similar}'?`] : []),
      "An instance variable's type is fixed before any method is typed. It is guessed only from literals, `Type.new`, restricted parameters and the like.",
    ],
    fix: { message: `Declare it in the body of ${owner.definition.fullName}: \`${name} : Type\`.` },
  });
}
