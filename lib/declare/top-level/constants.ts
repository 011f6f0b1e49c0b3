import { fail } from "../../diagnostics/diagnostic.js";
import type { Alias, Assign, TypeDeclaration, UninitializedVar, Visibility } from "../../syntax/ast.js";
import { isUserCode } from "../../syntax/source.js";
import type { AliasDeclaration } from "../contents.js";
import { pathText } from "../lookup/names.js";
import { describeSort } from "../lookup/type-expressions.js";
import type { Constant } from "../members.js";
import type { Body } from "./body.js";
import { fillSlot, type Slot, slotFor } from "./namespaces.js";

/** False when `node` assigns something other than a constant. */
export function declareConstant(
  body: Body,
  node: Assign | TypeDeclaration | UninitializedVar,
  visibility: Visibility,
): boolean {
  const { target } = node;
  if (target.kind !== "Path" || node.kind === "UninitializedVar") return false;
  const value = node.value ?? fail("invalid-declaration", `constant ${pathText(target)} needs a value`, node.span);
  const slot = slotFor(body, target, visibility, "constant");
  if (slot.existing) {
    const labels =
      slot.existing.kind === "constant" ? [{ span: slot.existing.span, message: "first assigned here" }] : [];
    fail("redefinition", `already initialized constant ${fullNameOf(slot)}`, target.span, { labels });
  }
  const declaredType = node.kind === "TypeDeclaration" ? node.type : null;
  const constant: Constant = {
    kind: "constant",
    name: slot.name,
    owner: slot.namespace,
    span: target.span,
    value,
    declaredType,
    enumValue: null,
  };
  fillSlot(body.state, slot, constant);
  if (isUserCode(node.span)) body.statements.push({ kind: "constant", constant });
  return true;
}

export function declareAlias(body: Body, node: Alias, visibility: Visibility): void {
  const slot = slotFor(body, node.name, visibility);
  const { existing, span } = slot;
  if (existing?.kind === "aliasDeclaration") {
    fail("redefinition", `alias ${pathText(node.name)} is already defined`, span);
  }
  if (existing) {
    fail(
      "redefinition",
      `can't alias ${pathText(node.name)} because it's already defined as a ${describeSort(existing)}`,
      span,
    );
  }
  const alias: AliasDeclaration = {
    kind: "aliasDeclaration",
    fullName: fullNameOf(slot),
    span,
    target: node.type,
    scope: body.owner,
  };
  fillSlot(body.state, slot, alias);
  if (!body.state.trustsPrelude || isUserCode(span)) body.state.batch.aliases.push(alias);
}

function fullNameOf({ namespace, name }: Slot): string {
  return namespace.namespace ? `${namespace.fullName}::${name}` : name;
}
