import fc from "fast-check";
import t from "tap";
import { fixedParent } from "../../dist/lib/types/definition.js";
import { concreteTypesOf, include, inherit } from "../../dist/lib/types/hierarchy.js";
import { merge } from "../../dist/lib/types/merging.js";
import { typeName } from "../../dist/lib/types/names.js";
import { narrowAway, narrowTo } from "../../dist/lib/types/narrowing.js";
import { isSubtype } from "../../dist/lib/types/subtyping.js";
import { TypeTable } from "../../dist/lib/types/table.js";

const pick = fc.nat(1000);
const classes = fc.array(fc.record({ parent: pick, abstract: fc.boolean(), mixesIn: fc.boolean() }), {
  minLength: 2,
  maxLength: 8,
});
const recipe = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 2, depthSize: "small" },
    fc.record({ form: fc.constantFrom("plain", "plain", "virtual", "class"), at: pick }),
    fc.record({
      form: fc.constantFrom("merge", "tuple", "array"),
      parts: fc.array(tie("type"), { minLength: 1, maxLength: 2 }),
    }),
  ),
})).type;

function build(shapes, mergesSiblings) {
  const types = new TypeTable();
  types.rules.mergesSiblings = mergesSiblings;
  const mixin = types.define("module", "Mixin", types.main, []);
  const defined = [];
  shapes.forEach(({ parent, abstract, mixesIn }, at) => {
    const definition = types.define("class", `C${at}`, types.main, []);
    definition.abstract = abstract;
    inherit(types, definition, fixedParent(defined[parent % (at + 1)] ?? types.builtins.reference));
    if (mixesIn) include(types, definition, fixedParent(mixin.type));
    defined.push(definition.type);
  });
  const plain = [
    ...defined.filter(({ definition }) => !definition.abstract),
    types.builtins.int32,
    types.builtins.nil,
    types.builtins.string,
  ];
  const make = ({ form, at, parts }) => {
    if (form === "plain") return plain[at % plain.length];
    if (form === "virtual") return types.virtualOf(defined[at % defined.length]);
    if (form === "class") return types.metaclass(defined[at % defined.length]);
    const made = parts.map(make);
    return form === "merge" ? merge(types, made) : form === "tuple" ? types.tuple(made) : types.array(made[0]);
  };
  return { types, make, mixin: mixin.type };
}

function law(name, holds) {
  t.test(name, (t) => {
    const details = fc.check(
      fc.property(classes, fc.boolean(), recipe, recipe, recipe, (shapes, mergesSiblings, ...recipes) => {
        const { types, make, mixin } = build(shapes, mergesSiblings);
        return holds(types, ...recipes.map(make), mixin);
      }),
      { seed: 7, numRuns: 600 },
    );
    t.equal(details.counterexample, null);
    t.end();
  });
}

law("merging is commutative", (types, a, b) => merge(types, [a, b]) === merge(types, [b, a]));
law(
  "merging is associative",
  (types, a, b, c) => merge(types, [merge(types, [a, b]), c]) === merge(types, [a, merge(types, [b, c])]),
);
law("merging is idempotent", (types, a, b) => merge(types, [merge(types, [a, b]), b]) === merge(types, [a, b]));
law("NoReturn is the identity of merging", (types, a) => merge(types, [a, types.noReturn]) === a);
law("each operand is a subtype of the merge", (types, a, b) =>
  [a, b].every((one) => isSubtype(types, one, merge(types, [a, b]))),
);
law("subtyping is transitive", (types, a, b, c) => {
  const [middle, top] = [merge(types, [a, b]), merge(types, [b, c])];
  return !isSubtype(types, middle, top) || isSubtype(types, a, top);
});
law(
  "arrays are invariant",
  (types, a, b) =>
    isSubtype(types, types.array(a), types.array(b)) ===
    (typeName(types.devirtualize(a)) === typeName(types.devirtualize(b))),
);
law("narrowing keeps every runtime type on its own side of the test", (types, a, b, _, mixin) =>
  [b, mixin].every((wanted) =>
    concreteTypesOf(types, a).every((tag) =>
      isSubtype(types, tag, (isSubtype(types, tag, wanted) ? narrowTo : narrowAway)(types, a, wanted)),
    ),
  ),
);
