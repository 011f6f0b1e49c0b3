import type { ClassVariable } from "../../declare/members.js";
import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, nominalOf, type Type } from "../../types/type.js";
import { fitTo } from "../calls/autocast.js";
import { watchBelow } from "../lookup.js";
import { mismatch } from "../mismatch.js";
import { branchOnType, converted, hold, sequence } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import type { Unit } from "../state/unit.js";
import type { Global, TypedNode } from "../typed-tree.js";
import { initializerUnit } from "./constants.js";
import { wholeSelf } from "./variables.js";

export function readClassVariable(typer: Typer, node: ast.ClassVar): TypedNode {
  return perOwner(typer, node, (global) => ({ kind: "ReadGlobal", global, type: global.type, span: node.span }));
}

export function assignClassVariable(typer: Typer, node: ast.ClassVar, given: TypedNode): TypedNode {
  const fitted = fitToVariable(
    typer,
    findVariable(typer, ownerHere(typer, node), node.name, node.span),
    given,
    node.span,
  );
  if (hasNoValue(fitted.type)) return fitted;
  const steps: TypedNode[] = [];
  const value = isVirtualSelf(typer) ? hold(typer, fitted, steps) : fitted;
  steps.push(
    perOwner(typer, node, (global) => ({ kind: "WriteGlobal", global, value, type: value.type, span: node.span })),
  );
  return sequence(steps, node.span);
}

export function classVariableGlobal(typer: Typer, owner: Definition, name: string, span: Span): Global {
  const variable = findVariable(typer, owner, name, span);
  let global = typer.world.globals.get(variable);
  if (!global) {
    const initializer =
      variable.initializer &&
      initializerUnit(typer, name, variable.initializer, span, (inner, value) =>
        converted(fitToVariable(inner, variable, value, value.span), variable.type),
      );
    global = { name, type: variable.type, initializer };
    typer.types.journal.set(typer.world.globals, variable, global);
  }
  const initializer = global.initializer as Unit | null;
  if (initializer && !initializer.isDropped) typer.world.solver.use(initializer, typer.unit);
  return global;
}

function fitToVariable(typer: Typer, { name, owner, type }: ClassVariable, given: TypedNode, span: Span): TypedNode {
  const value = fitTo(typer, given, type);
  if (isSubtype(typer.types, value.type, type)) return value;
  const message = `class variable '${name}' of ${typeName(owner.type)} must be ${typeName(type)}, not ${typeName(value.type)}`;
  throw mismatch(typer, "type-mismatch", message, span, { value, wanted: type });
}

function findVariable(typer: Typer, owner: Definition, name: string, span: Span): ClassVariable {
  return (
    typer.program.classVariable(owner, name) ??
    fail("untyped-variable", `can't infer the type of class variable '${name}' of ${typeName(owner.type)}`, span, {
      fix: { message: `Declare it in the body of ${owner.fullName}: \`${name} : Type = value\`.` },
    })
  );
}

function ownerHere(typer: Typer, node: ast.ClassVar): Definition {
  const { self } = typer.context.scope;
  return (
    (self && nominalOf(self))?.definition ??
    fail("misplaced-expression", "can't use class variables at the top level", node.span)
  );
}

function isVirtualSelf({ context }: Typer): boolean {
  return context.place === "method" && context.scope.self?.kind === "virtual";
}

/** Each subclass has its own variable, so a method typed for a whole hierarchy asks which class `self` is. */
function perOwner(typer: Typer, node: ast.ClassVar, access: (global: Global) => TypedNode): TypedNode {
  const { types } = typer;
  const base = ownerHere(typer, node);
  const accessOn = (owner: Definition): TypedNode => access(classVariableGlobal(typer, owner, node.name, node.span));
  if (!isVirtualSelf(typer)) return accessOn(base);
  const self = wholeSelf(typer, node.span);
  watchBelow(typer, self.type);
  const heirsFirst = (owner: Definition): Definition[] => [...owner.subclasses.flatMap(heirsFirst), owner];
  const tagOf = (owner: Definition): Type =>
    self.type.kind === "metaclass" ? types.metaclass(owner.type) : owner.type;
  return branchOnType(
    types,
    self,
    heirsFirst(base).map((owner) => [tagOf(owner), accessOn(owner)]),
  );
}
