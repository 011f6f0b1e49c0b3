import { returnTypeOf } from "../declare/checks/return-types.js";
import { describeMethod } from "../declare/checks/signatures.js";
import type { Declarations } from "../declare/declarations.js";
import type { Method, OwnedMethod } from "../declare/members.js";
import type { Program } from "../declare/program.js";
import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import { closestName } from "../diagnostics/suggest.js";
import { methodName } from "../infer/describe.js";
import { methodNamesOf } from "../infer/lookup.js";
import { isUserCode } from "../syntax/source.js";
import { genericSelf } from "../types/hierarchy.js";
import { plainName } from "../types/names.js";
import { isSubtype } from "../types/subtyping.js";
import { annotationOf, declareAnnotation } from "./annotations.js";
import { overriddenBy, overriddenFor } from "./overridden.js";
import type { Proposal } from "./proposal.js";

export const strictOverrides: Proposal = {
  flag: "strict_overrides",
  summary: "Every override keeps the inherited return type; `@[Overrides]` must override something.",
  apply(program, hooks) {
    declareAnnotation(program, "Overrides");
    program.rules.checks.push((state, { methods }) =>
      methods.filter(({ def }) => isUserCode(def.span)).flatMap((method) => checkOverride(program, state, method)),
    );
    // An override that writes no return type has its body checked instead.
    hooks.returnTypeSources.push((method, selfType) => promiseAmong(method, overriddenFor(program, method, selfType)));
  },
};

/** Constructors are not inherited, so they promise nothing. */
function promiseAmong({ def }: Method, overridden: readonly OwnedMethod[]): OwnedMethod | undefined {
  return def.name === "initialize" || def.name === "new"
    ? undefined
    : overridden.find(({ method }) => method.def.returnType);
}

function checkOverride(program: Program, state: Declarations, method: Method): Diagnostic[] {
  const { def } = method;
  const self = genericSelf(state.types, method.owner);
  const overridden = overriddenBy(program, method, self);
  if (overridden.length === 0 && annotationOf(method, "Overrides")) {
    const similar = closestName(
      def.name,
      [...methodNamesOf(program, self)].filter((name) => name !== def.name),
    );
    return [
      error("overrides-nothing", `${methodName(method)} overrides nothing`, def.nameSpan, {
        notes: similar ? [`Did you mean '${similar}'?`] : [],
      }),
    ];
  }
  const promise = promiseAmong(method, overridden);
  if (!promise || !def.returnType) return [];
  const [wanted, given] = [returnTypeOf(state, promise, self), returnTypeOf(state, { method, owner: self }, self)];
  if (!wanted || !given || isSubtype(state.types, given, wanted)) return [];
  const message = `this method must return ${plainName(wanted)}, the return type of ${describeMethod(promise)}, or a subtype of it, not ${plainName(given)}`;
  const { nameSpan } = promise.method.def;
  return [
    error("override-return-type", message, def.returnType.span, {
      labels: isUserCode(nameSpan) ? [{ span: nameSpan, message: "overridden here" }] : [],
    }),
  ];
}
