import type { Method } from "../../declare/members.js";
import type { Program } from "../../declare/program.js";
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { methodName } from "../../infer/describe.js";
import type { Instance } from "../../infer/instance.js";
import { overriddenFor } from "../../proposals/overridden.js";
import { restrictionType } from "../../proposals/restriction-types.js";
import { isUserCode } from "../../syntax/source.js";
import { displayName, plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { isUnbound } from "../../types/type.js";
import { isCovariantWith } from "./type-tests.js";

/** A method that gives something other than what the method that it overrides declares. */
export function overrideBreaksReturn(program: Program, instances: readonly Instance[]): Diagnostic[] {
  const { types } = program;
  return instances.flatMap(({ kind, method, selfType, type }) => {
    if (kind !== "method" || !method || !mayOverrideUsers(method)) return [];
    const { def } = method;
    // The library's return types are advice: `to_s(io)` and `each` commonly give whatever comes last.
    const promise = overriddenFor(program, method, selfType).find(
      (one) => one.method.def.returnType && isUserCode(one.method.def.span),
    );
    const promised = promise?.method.def.returnType;
    const wanted = promised && restrictionType(program, promised, { owner: promise.owner, self: promise.owner });
    if (!wanted || isUnbound(wanted) || isSubtype(types, type, wanted) || isCovariantWith(types, type, wanted)) {
      return [];
    }
    // Callers of a method that promises Nil use no value.
    if (wanted === types.builtins.nil && !def.returnType) return [];
    const promiser = methodName(promise.method);
    const message = `${methodName(method)} returns ${displayName(type)}, but ${promiser} promises ${plainName(wanted)}`;
    return [
      warning("override-breaks-return", message, def.returnType?.span ?? def.nameSpan, {
        labels: [{ span: promised.span, message: "promised here" }],
        notes: [
          "Crystal checks only the first implementation of an abstract def. -Dstrict_overrides checks them all.",
        ],
        fix: { message: `Return ${plainName(wanted)}, or widen the promise.` },
      }),
    ];
  });
}

/** Spares most methods the search among their ancestors. Constructors are not inherited. */
function mayOverrideUsers({ def, owner }: Method): boolean {
  const parent = owner.superclass?.definition;
  const hasAncestors = owner.includes.length + owner.extends.length > 0 || (!!parent?.span && isUserCode(parent.span));
  return hasAncestors && def.name !== "initialize" && def.name !== "new";
}
