import type { Program } from "../../declare/program.js";
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Instance } from "../../infer/instance.js";
import type { IsA } from "../../infer/typed-tree.js";
import { forEachNode } from "../../infer/walk.js";
import { isUserCode, textOf } from "../../syntax/source.js";
import { ancestorsOf } from "../../types/hierarchy.js";
import { displayName, plainName } from "../../types/names.js";
import { narrowTo } from "../../types/narrowing.js";
import { isSubtype } from "../../types/subtyping.js";
import type { TypeTable } from "../../types/table.js";
import { hasNoValue, membersOf, nominalOf, type Type } from "../../types/type.js";
import type { WrittenCase } from "../cases/routes.js";
import { placeKey } from "../places.js";
import { groupBy, listedTypes } from "../words.js";

/** `when Foo` that no value can pass, where the subject can be the class Foo itself. */
export function whenClassValue(types: TypeTable, { typings }: WrittenCase): Diagnostic[] {
  const tests: IsA[] = [];
  for (const { test } of typings.flatMap(({ remark }) => remark.tests)) {
    forEachNode(test, (node) => node.kind === "IsA" && /^(::)?\p{Lu}/u.test(textOf(node.span)) && tests.push(node));
  }
  return neverPassed(types, tests).flatMap((alike) => {
    const classes = alike.flatMap(({ value, target }) =>
      membersOf(value.type).filter(
        (member) =>
          member.kind === "metaclass" &&
          target.kind !== "metaclass" &&
          !hasNoValue(narrowTo(types, member.instance, target)),
      ),
    );
    if (classes.length === 0) return [];
    const [{ span }] = alike;
    const name = textOf(span);
    return [
      warning("when-class-value", `\`when ${name}\` never matches, because the subject is a class`, span, {
        labels: [{ span, message: `tests for an instance of ${name}, but gets ${listedTypes(classes, "or")}` }],
        fix: {
          message: `Write \`${name}.class\`, which matches that class and its subclasses.`,
          edit: { span, replacement: `${name}.class` },
        },
      }),
    ];
  });
}

/** `is_a?(Array(Pet))` that no value can pass, where the value can be an `Array(Dog)`. */
export function isAInvariant({ types, flags }: Program, instances: readonly Instance[]): Diagnostic[] {
  // Restrictions then agree with `is_a?`, so nothing suggests that the test might pass.
  if (flags.has("invariant_generics")) return [];
  const tests: IsA[] = [];
  for (const { typing: { body } } of instances) {
    if (body) {
      forEachNode(
        body,
        (node) =>
          node.kind === "IsA" && nominalOf(node.target)?.args.length && isUserCode(node.span) && tests.push(node),
      );
    }
  }
  return neverPassed(types, tests).flatMap((alike) => {
    const near = alike.flatMap(({ value, target }) =>
      membersOf(value.type).filter((member) => isCovariantWith(types, member, target)),
    );
    if (near.length === 0) return [];
    const [{ span, target }] = alike;
    const [wanted, generic] = [plainName(target), nominalOf(target)?.definition.fullName];
    return [
      warning("is-a-invariant", `this test for ${wanted} is never true for ${listedTypes(near, "or")}`, span, {
        notes: [
          `\`is_a?\` and \`when\` need the very same type arguments, though the restriction ${wanted} takes it.`,
          "With -Dinvariant_generics the restriction would refuse it too.",
        ],
        fix: { message: `Test for ${displayName(near[0])} or for any ${generic}, or build the value as ${wanted}.` },
      }),
    ];
  });
}

/** The typings of each test, if it fails in all of them. One that passes in some instance is there on purpose. */
function neverPassed(types: TypeTable, tests: readonly IsA[]): IsA[][] {
  return [...groupBy(tests, ({ span }) => placeKey(span)).values()]
    .filter((alike) => alike.every(({ value, target }) => hasNoValue(narrowTo(types, value.type, target))));
}

/** Whether `type` would be a `wanted` if type arguments could be subtypes. */
export function isCovariantWith(types: TypeTable, type: Type, wanted: Type): boolean {
  const generic = nominalOf(wanted);
  if (!generic || generic.args.length === 0 || types.isStructural(generic.definition)) return false;
  const seen = ancestorsOf(types, type).map(nominalOf).find((ancestor) => ancestor?.definition === generic.definition);
  return (
    seen?.args.length === generic.args.length &&
    seen.args.every(
      (arg, at) =>
        arg === generic.args[at] ||
        (!hasNoValue(arg) && isSubtype(types, arg, generic.args[at])) ||
        isCovariantWith(types, arg, generic.args[at]),
    )
  );
}
