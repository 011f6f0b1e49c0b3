// Whether the instance variables of a type are declared where and as they may be.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { genericSelf, superclassOf } from "../../types/hierarchy.js";
import { plainName } from "../../types/names.js";
import type { Declarations } from "../declarations.js";
import { withHeirs } from "../family.js";
import { unstorablePart } from "../lookup/storable.js";
import { instanceVariablesOf } from "../variables/instance-variables.js";
import { layoutOf, type OwnVariable } from "../variables/layout.js";
import { currentType } from "../variables/variable-types.js";
import { checkInitializers } from "./initializers.js";

export function checkVariableDeclarations(state: Declarations, definition: Definition): void {
  const layout = layoutOf(state, definition);
  const [first] = layout.values();
  if (first) checkMayHaveVariables(state, definition, first.span);
  if (definition.isModule) return;
  for (const variable of layout.values()) if (variable.isGuessed) checkGuess(state, definition, variable);
  checkRedeclarations(state, definition);
  checkInitializers(state, definition);
}

function checkMayHaveVariables(state: Declarations, definition: Definition, span: Span): void {
  const { builtins } = state.types;
  const refuse = (reason: string): never =>
    fail("misplaced-variable", `can't declare instance variables in ${plainName(definition.type)}${reason}`, span);
  const isPrimitive = definition.isValueType && builtins.all.includes(definition);
  if (isPrimitive || builtins.isRoot(definition) || definition.kind === "enum") refuse("");
  if (!definition.isModule) return;
  const [extender] = [...withHeirs([definition])].flatMap((heir) => heir.extenders);
  if (extender) refuse(` because ${plainName(extender.type)} extends it`);
}

function checkGuess(state: Declarations, definition: Definition, { name, type, span }: OwnVariable): void {
  const owner = plainName(definition.type);
  const broad = unstorablePart(state, type);
  if (broad) {
    fail(
      "type-too-broad",
      `can't use ${plainName(broad)} as the type of instance variable '${name}' of ${owner}, use a more specific type`,
      span,
    );
  }
  if (type === state.types.builtins.nil) {
    fail(
      "variable-type-unknown",
      `instance variable ${name} of ${owner} was inferred to be Nil, but Nil alone provides no information`,
      span,
      { fix: { message: `Declare what else it may hold: \`${name} : Type?\`` } },
    );
  }
}

function checkRedeclarations(state: Declarations, definition: Definition): void {
  const { types } = state;
  const { declaredVariables } = state.contentsOf(definition);
  const superclass = declaredVariables.size > 0 && superclassOf(types, genericSelf(types, definition));
  if (!superclass) return;
  for (const [name, declared] of declaredVariables.all()) {
    const inherited = instanceVariablesOf(state, superclass).get(name);
    if (!inherited) continue;
    const [child, parent, type] = [
      plainName(definition.type),
      plainName(inherited.owner),
      currentType(types, declared.type, null),
    ];
    const details = { labels: [{ span: inherited.span, message: "first defined here" }] };
    if (type !== inherited.type) {
      const attempt = `trying to re-declare it in ${child} as ${plainName(type)}`;
      const conflict = `is already declared as ${plainName(inherited.type)} (${attempt})`;
      fail(
        "variable-redeclared",
        `instance variable '${name}' of ${parent}, with ${child} < ${parent}, ${conflict}`,
        declared.span,
        details,
      );
    }
    if (declared.annotations.length > 0) {
      fail(
        "variable-redeclared",
        `can't annotate ${name} in ${child} because it was first defined in ${parent}`,
        declared.span,
        details,
      );
    }
  }
}
