import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import { merge } from "../../types/merging.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, isExact, membersOf, type Type } from "../../types/type.js";
import { fitTo } from "../calls/autocast.js";
import { mismatch } from "../mismatch.js";
import { typeValue, write } from "../nodes.js";
import type { Local } from "../state/local.js";
import type { Enclosure, Typer } from "../state/typer.js";
import { callOf } from "../../syntax/synthetic.js";
import type { Binding, TypedNode } from "../typed-tree.js";
import { typeNode } from "./expression.js";

export function readVariable(typer: Typer, { name, span }: ast.Var): TypedNode {
  if (name === "self") return readSelf(typer, span);
  const local = typer.findLocal(name, span);
  if (local && (!local.declared || typer.flow.find(local))) return readLocal(typer, local, span);
  // An initializer sees no variables, and a default value does not see its own parameter.
  const { method, place } = typer.context;
  if (!local && (place === "initializer" || method?.def.params.some((param) => param.name === name)))
    return typeNode(typer, callOf(null, name, [], span, { hasParentheses: false }));
  return fail("unassigned-variable", `read before assignment to local variable '${name}'`, span);
}

function readSelf(typer: Typer, span: Span): TypedNode {
  const { selfType, place } = typer.context;
  if (!selfType) fail("misplaced-expression", "there's no self in this scope", span);
  if (selfType.kind === "metaclass" && (place !== "method" || isExact(selfType)))
    return typeValue(typer.types, selfType.instance, span);
  const local = typer.findLocal("self", span);
  return local ? readLocal(typer, local, span) : fail("misplaced-expression", "there's no self in this scope", span);
}

/** `self` as implicit calls and instance variables see it, which no `is_a?` narrows. */
export function wholeSelf(typer: Typer, span: Span): TypedNode {
  const self = readSelf(typer, span);
  const type = typer.context.selfType as Type;
  return self.type === type || self.kind !== "ReadVariable"
    ? self
    : { ...self, type, binding: { kind: "parameter", type, span } };
}

/** A proc may write the variable at any time, so the flow says nothing about it. */
export function isShared(typer: Typer, local: Local): boolean {
  return (local.isReassigned || local.variable.persistent) && (typer.promises.has(local) || typer.isOuter(local));
}

function currentBinding(typer: Typer, local: Local, span: Span): Binding {
  return isShared(typer, local) ? { kind: "captured", type: local.sharedType, span } : typer.flow.get(local, span);
}

export function readLocal(typer: Typer, local: Local, span: Span): TypedNode {
  const binding = currentBinding(typer, local, span);
  noteNilable(typer, local, binding.type);
  return { kind: "ReadVariable", variable: local.variable, binding, type: binding.type, span };
}

/** Only a variable that may be read before it is assigned needs room for nil. */
function noteNilable(typer: Typer, local: Local, type: Type): void {
  const { nil } = typer.types.builtins;
  if (local.isReadAsNilable || (type.kind === "nominal" ? type !== nil : !membersOf(type).includes(nil))) return;
  local.isReadAsNilable = true;
  local.variable.type = typer.types.union([local.variable.type, nil]);
}

export function assignVariable(typer: Typer, name: string, given: TypedNode, span: Span): TypedNode {
  const local = typer.findLocal(name, span) ?? typer.declare(name);
  const value = local.declared ? fitTo(typer, given, local.declared) : given;
  if (local.declared && !isSubtype(typer.types, value.type, local.declared)) {
    const actual = merge(typer.types, [local.sharedType, value.type]);
    throw mismatch(
      typer,
      "type-mismatch",
      `type must be ${typeName(typer.types.devirtualize(local.declared))}, not ${typeName(actual)}`,
      span,
      { value, wanted: local.declared },
    );
  }
  bind(typer, local, { kind: "assigned", value, type: value.type, span });
  return write(local.variable, value, span);
}

/** Gives a variable a new value, by assignment or as a parameter. */
export function bind(typer: Typer, local: Local, binding: Binding): void {
  const { types } = typer;
  const { type } = binding;
  const repeats = typer.locals.loopDepth > 0 || local.depth < typer.locals.depth;
  if (repeats || typer.isOuter(local) || typer.promises.has(local)) local.isReassigned = true;
  if (!hasNoValue(type)) {
    const { variable, sharedType } = local;
    if (type !== variable.type) variable.type = types.union([variable.type, type]);
    if (type !== sharedType) local.sharedType = merge(types, [sharedType, type]);
  }
  typer.flow.set(local, binding);
  if (typer.guardDepth > 0) typer.effects.push({ kind: "assignment", local, binding });
}

export function declareParameter(typer: Typer, name: string, type: Type, span: Span): Local {
  const local = typer.declare(name);
  bind(typer, local, { kind: "parameter", type, span });
  return local;
}

/** Lets a proc that is written at the current point use the variables in scope. */
export function enclosureOf(typer: Typer): Enclosure {
  return {
    sees: (name) => typer.sees(name),
    names: () => typer.localNames(),
    capture(name, span): { local: Local; binding: Binding } | null {
      const local = typer.findLocal(name, span);
      if (!local) return null;
      const held = typer.flow.get(local, span);
      noteNilable(typer, local, held.type);
      if (!isSubtype(typer.types, held.type, local.sharedType))
        local.sharedType = merge(typer.types, [local.sharedType, held.type]);
      if (typer.typeOfDepth > 0) return { local, binding: held };
      local.variable.captured = true;
      if (!typer.isOuter(local) && !typer.promises.has(local)) typer.promises.set(local, promiseOf(local));
      return { local, binding: currentBinding(typer, local, span) };
    },
  };
}

export function promiseOf(local: Local): Type | null {
  return local.isReassigned || local.variable.persistent ? local.sharedType : null;
}
