import { fail } from "../../diagnostics/diagnostic.js";
import type { AnnotationDef, ClassDef, ModuleDef, Node, Visibility } from "../../syntax/ast.js";
import type { Definition, TypeParameter } from "../../types/definition.js";
import { genericSelf, inherit, superclassOf } from "../../types/hierarchy.js";
import { plainName } from "../../types/names.js";
import type { NominalType } from "../../types/type.js";
import { scopeOf } from "../lookup/scopes.js";
import { annotateType } from "./annotations.js";
import type { Body } from "./body.js";
import { runInheritedHooks } from "./hooks.js";
import { createType, reopenedType, slotFor } from "./namespaces.js";
import { noteNewHeir, parentFrom, resolveParent } from "./parents.js";

export function declareClass(body: Body, node: ClassDef, visibility: Visibility): void {
  const { state } = body;
  const { types } = state;
  const kind = node.struct ? "struct" : "class";
  const slot = slotFor(body, node.name, visibility);
  const reopened = reopenedType(state, slot, kind);
  // Without arguments the superclass is looked up first, so that `class Error < Error` can name an outer class.
  const plainSuperclass =
    node.superclass?.kind === "Path" ? resolveSuperclass(body, node, node.superclass, null) : null;
  if (reopened) checkTypeParams(reopened, node);
  const definition = reopened ?? createType(state, slot, kind, typeParamsOf(node));
  const written = plainSuperclass ?? (node.superclass && resolveSuperclass(body, node, node.superclass, definition));
  annotateType(state, definition, body.takeAnnotations());
  if (reopened) {
    if (written) checkSameSuperclass(body, reopened, written, node);
  } else {
    const superclass = written ?? (node.struct ? types.builtins.struct : types.builtins.reference);
    if (superclass.definition === definition) {
      fail("undefined-constant", `undefined constant ${slot.name}`, node.superclass?.span ?? node.span);
    }
    definition.abstract = node.abstract;
    inherit(types, definition, parentFrom(state, superclass));
    noteNewHeir(state, superclass.definition);
    runInheritedHooks(body, definition, node.name.span);
  }
  body.nest(definition, node.span, (inner) => inner.declare(node.body));
}

export function declareModule(body: Body, node: ModuleDef, visibility: Visibility): void {
  const slot = slotFor(body, node.name, visibility);
  const reopened = reopenedType(body.state, slot, "module");
  if (reopened) checkTypeParams(reopened, node);
  const definition = reopened ?? createType(body.state, slot, "module", typeParamsOf(node));
  annotateType(body.state, definition, body.takeAnnotations());
  body.nest(definition, node.span, (inner) => inner.declare(node.body));
}

export function declareAnnotationType(body: Body, node: AnnotationDef, visibility: Visibility): void {
  const slot = slotFor(body, node.name, visibility);
  const definition = reopenedType(body.state, slot, "annotation") ?? createType(body.state, slot, "annotation", []);
  annotateType(body.state, definition, body.takeAnnotations());
}

function typeParamsOf(node: ClassDef | ModuleDef): TypeParameter[] {
  return node.typeParams.map(({ name, splat, variance, bounds }) =>
    bounds.length > 0 ? { name, splat, variance, bounds } : { name, splat, variance },
  );
}

function checkTypeParams(definition: Definition, node: ClassDef | ModuleDef): void {
  if (node.typeParams.length === 0) return;
  const { span } = node.name;
  if (!definition.type.bare) fail("redefinition", `${definition.name} is not a generic ${definition.kind}`, span);
  const list = (params: readonly TypeParameter[]): string =>
    params.map(({ name, splat }) => (splat ? `*${name}` : name)).join(", ");
  const [known, given] = [list(definition.typeParams), list(node.typeParams)];
  if (known !== given) {
    fail("redefinition", `type var${definition.typeParams.length > 1 ? "s" : ""} must be ${known}, not ${given}`, span);
  }
}

function resolveSuperclass(body: Body, node: ClassDef, written: Node, child: Definition | null): NominalType {
  const { state } = body;
  const { types } = state;
  const freeVars = new Map(
    child?.typeParams.map(({ name }) => [name, types.argumentNamed(genericSelf(types, child), name) ?? child.type]),
  );
  const superclass = resolveParent(state, written, { ...scopeOf(types, body.owner.type), freeVars }, "class");
  const { definition } = superclass;
  const name = plainName(superclass);
  if (superclass === types.builtins.enum) {
    fail("invalid-inheritance", "can't inherit Enum. Use the enum keyword to define enums", written.span);
  }
  if (node.struct !== definition.isValueType && superclass !== types.builtins.object) {
    const child = `${node.struct ? "struct" : "class"} '${node.name.names.join("::")}'`;
    fail("invalid-inheritance", `can't make ${child} inherit ${definition.kind} '${name}'`, written.span);
  }
  if (node.struct && !definition.abstract) {
    fail("invalid-inheritance", `can't extend non-abstract struct ${name}`, written.span);
  }
  return superclass;
}

function checkSameSuperclass(
  { state: { types } }: Body,
  definition: Definition,
  written: NominalType,
  node: ClassDef,
): void {
  const known = superclassOf(types, genericSelf(types, definition));
  if (known === written) return;
  const change = `${plainName(written)} for ${known ? plainName(known) : "no superclass"}`;
  fail(
    "redefinition",
    `superclass mismatch for class ${plainName(definition.type)} (${change})`,
    node.superclass?.span ?? node.span,
  );
}
