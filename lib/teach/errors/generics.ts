import type { Details } from "../../diagnostics/diagnostic.js";
import type { TypeMismatch } from "../../infer/mismatch.js";
import type { Unit } from "../../infer/state/unit.js";
import type { TypedNode } from "../../infer/typed-tree.js";
import { restrictionType } from "../../proposals/restriction-types.js";
import { isUserCode, textOf } from "../../syntax/source.js";
import { displayName, plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { isInstanceOf, membersOf, nominalOf, type NominalType, type Type } from "../../types/type.js";
import { historyOf } from "../provenance/origins.js";
import type { Upstream } from "../provenance/upstream.js";
import { isCovariantWith } from "../traps/type-tests.js";

/** An `Array(Dog)` stands where an `Array(Pet)` is needed. */
export function varianceAdvice(
  upstream: Upstream,
  { evidence: { value, wanted }, unit, diagnostics: [{ code }] }: TypeMismatch,
): Details | null {
  const { types, flags } = upstream.program;
  const generics = wanted ? membersOf(wanted).flatMap((member) => nominalOf(member) ?? []) : [];
  for (const given of membersOf(value.type)) {
    const needed = generics.find((one) => !isSubtype(types, given, one) && isCovariantWith(types, given, one));
    if (!needed) continue;
    const isFlagged = code === "no-overload" && flags.has("invariant_generics");
    const rule = `Type arguments must be the very same: ${displayName(given)} is no ${plainName(needed)}.`;
    const flag = isFlagged
      ? " Without -Dinvariant_generics a restriction would take it."
      : needed.definition.span && isUserCode(needed.definition.span)
        ? " With -Dinvariant_generics a class may declare `out T`."
        : "";
    return { notes: [rule + flag], ...rebuilding(upstream, value, unit, given, needed) };
  }
  const arrays = generics.filter((one) => isInstanceOf(one, types.builtins.array));
  const element = isInstanceOf(value.type, types.builtins.array) ? value.type.args[0] : null;
  const holder =
    element &&
    arrays.find(({ args }) =>
      membersOf(element).every((one) => one.kind === "metaclass" && isSubtype(types, one.instance, args[0])),
    );
  return holder
    ? {
        notes: [
          `These are classes, not their instances, so they need an Array(${plainName(holder.args[0])}.class).`,
        ],
      }
    : null;
}

/** The error is in a method whose `Array(Pet)` parameter was given an `Array(Dog)`. */
export function covarianceAdvice(
  upstream: Upstream,
  { evidence: { value, wanted }, unit }: TypeMismatch,
): Details | null {
  const { program } = upstream;
  const { types } = program;
  const { method, origin, argTypes, selfType } = unit;
  if (!method || !origin || !wanted || !isUserCode(method.def.span)) return null;
  for (const [at, param] of method.def.params.entries()) {
    const declared =
      param.restriction?.kind === "Generic" &&
      restrictionType(program, param.restriction, { owner: method.owner.type, self: selfType });
    const [needed, given] = [declared && nominalOf(declared), argTypes[at] && nominalOf(argTypes[at])];
    if (!needed || !given || isSubtype(types, given, needed) || !isCovariantWith(types, given, needed)) continue;
    const isAboutIt =
      given.args.includes(types.devirtualize(wanted)) && needed.args.some((arg) => isSubtype(types, value.type, arg));
    if (!isAboutIt) continue;
    return {
      ...rebuilding(upstream, origin.args[at], origin.caller, given, needed),
      labels: [{ span: param.span, message: `this took ${displayName(given)}, which keeps its own type` }],
      notes: ["With -Dinvariant_generics the call itself would be refused."],
    };
  }
  return null;
}

/** Offers `of` for the literal that made the value, if one did. */
function rebuilding(upstream: Upstream, value: TypedNode, instance: Unit, given: Type, needed: NominalType): Details {
  const name = needed.definition.fullName;
  const clause = name === "Array" || name === "Hash" ? `of ${needed.args.map(argumentName).join(" => ")}` : null;
  if (!clause) return { fix: { message: `Build it as ${plainName(needed)}.` } };
  const { origins } = historyOf(upstream, value, instance, given);
  const literal = origins.find(({ span }) => isUserCode(span) && /^(\[.*\]|\{.*\})$/s.test(textOf(span)))?.span;
  if (!literal) {
    const copy = name === "Array" ? `, or copy it with \`map(&.as(${argumentName(needed.args[0])}))\`` : "";
    return { fix: { message: `Build it with \`${clause}\`${copy}.` } };
  }
  return {
    fix: {
      message: `Add \`${clause}\` to the literal.`,
      edit: { span: { ...literal, start: literal.end }, replacement: ` ${clause}` },
    },
  };
}

function argumentName(type: Type): string {
  return membersOf(type).length > 1 ? plainName(type).slice(1, -1) : plainName(type);
}
