import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Node } from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import { isUserCode } from "../../syntax/source.js";
import { plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { NominalType, Type } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import { scopeOf } from "../lookup/scopes.js";
import { AS_RESTRICTION, tryType } from "../lookup/type-expressions.js";
import type { OwnedMethod } from "../members.js";
import type { Obligation } from "./abstract-defs.js";
import { describeMethod } from "./signatures.js";

/** An implementation repeats the return type of its abstract def, or names a subtype. */
export function checkReturnType(
  state: Declarations,
  { type, promised }: Obligation,
  implementation: OwnedMethod,
): Diagnostic[] {
  const [abstract, def] = [promised.method.def, implementation.method.def];
  if (!abstract.returnType) return [];
  const labels = isUserCode(abstract.span) ? [{ span: abstract.returnType.span, message: "promised here" }] : [];
  if (!def.returnType) {
    // The prelude's older methods may lack a return type, which a user who includes a module in its type cannot mend.
    if (state.trustsPrelude && !isUserCode(def.span)) return [];
    const written = print(abstract.returnType);
    const message = `this method overrides ${describeMethod(promised)} which has an explicit return type of ${written}.`;
    return [error("abstract-return-type", message, def.nameSpan, {
      labels,
      notes: ["With -Dinferred_abstract_returns the method would inherit it."],
      fix: { message: "Write that return type, or a subtype of it, on this method too." },
    })];
  }
  const [wanted, given] = [returnTypeOf(state, promised, type), returnTypeOf(state, implementation, type)];
  if (!wanted) return unresolved(abstract.returnType, promised);
  if (!given) return unresolved(def.returnType, implementation);
  if (isSubtype(state.types, given, wanted)) return [];
  const source = `which is the return type of the overridden method ${describeMethod(promised)}, or a subtype of it`;
  const message = `this method must return ${plainName(wanted)}, ${source}, not ${plainName(given)}`;
  return [error("abstract-return-type", message, def.returnType.span, { labels })];
}

export function returnTypeOf(state: Declarations, { method, owner }: OwnedMethod, self: NominalType): Type | null {
  const { returnType } = method.def;
  return returnType && tryType(state, returnType, scopeOf(state.types, owner, self), AS_RESTRICTION);
}

/** A return type with free variables, `_` or `typeof` is known only for each call. */
function unresolved(returnType: Node, { method }: OwnedMethod): Diagnostic[] {
  const text = print(returnType);
  if (method.def.freeVars.length > 0 || /\b(_|typeof)\b/.test(text)) return [];
  return [error("abstract-return-type", `can't resolve return type ${text}`, returnType.span)];
}
