// Every way of making an object must give a value to each variable that cannot be nil.
import { fail } from "../../diagnostics/diagnostic.js";
import { isUserCode } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { genericSelf, superclassOf } from "../../types/hierarchy.js";
import { displayName, plainName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import type { Type } from "../../types/type.js";
import type { Constructor } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { lineOf, modulesOf } from "../family.js";
import { coverageOf, hasInitializer, nearestConstructors, NOT_INITIALIZED } from "../variables/constructors.js";
import { instanceVariablesOf } from "../variables/instance-variables.js";
import { layoutOf, type OwnVariable } from "../variables/layout.js";

export function checkInitialization(state: Declarations, definition: Definition): void {
  if (definition.isModule) return;
  for (const variable of layoutOf(state, definition).values()) {
    if (needsValue(state, definition, variable.name, variable.type)) checkOwn(state, definition, variable);
  }
  const inherited = definition.superclass ? lineOf(definition.superclass.definition) : [];
  const ownLine = [definition, ...modulesOf(definition).filter((module) => !inherited.includes(module))];
  for (const constructor of nearestConstructors(state, ownLine)) {
    if (!constructor.callsSuper && !constructor.delegates && !constructor.isMacro) {
      checkInherited(state, definition, constructor);
    }
  }
}

function needsValue(state: Declarations, definition: Definition, name: string, type: Type): boolean {
  return !isSubtype(state.types, state.types.builtins.nil, type) && !hasInitializer(state, definition, name);
}

function checkOwn(state: Declarations, definition: Definition, { name, type, span }: OwnVariable): void {
  const { isAssigned, lacking, constructors } = coverageOf(state, definition, name);
  const subject = `instance variable '${name}' of ${plainName(definition.type)}`;
  const fix = {
    message: `Assign it in each 'initialize', or let it be nil: \`${name} : ${displayName(type)} | Nil\``,
  };
  if (isAssigned && lacking) {
    fail(
      "variable-not-initialized",
      `this 'initialize' doesn't explicitly initialize ${subject}, rendering it nilable`,
      lacking.span,
      { labels: [{ span, message: `${name} gets its type here` }], fix },
    );
  }
  if (isAssigned || (!lacking && constructors.some((constructor) => constructor.isMacro))) return;
  const message = `${subject} ${NOT_INITIALIZED}. Indirect initialization is not supported.`;
  fail("variable-not-initialized", message, span, {
    labels: lacking ? [{ span: lacking.span, message: `this does not assign ${name} before it uses \`self\`` }] : [],
    fix,
  });
}

function checkInherited(state: Declarations, definition: Definition, constructor: Constructor): void {
  const { types } = state;
  const superclass = superclassOf(types, genericSelf(types, definition));
  if (!superclass) return;
  const [parentConstructor] = nearestConstructors(state, lineOf(superclass.definition));
  // A user who reopens a library's parent class cannot mend the library's own `initialize`.
  const place = isUserCode(constructor.span) ? constructor.span : (parentConstructor ?? constructor).span;
  const refuse = (subject: string): never =>
    fail(
      "variable-not-initialized",
      `this 'initialize' doesn't initialize instance variable ${subject}, rendering it nilable`,
      place,
      { fix: { message: "Call `super`, or assign the variable here." } },
    );
  const variables = instanceVariablesOf(state, superclass);
  for (const { name, type, owner } of variables.values()) {
    if (constructor.assigned.includes(name) || !needsValue(state, definition, name, type)) continue;
    const parent = plainName(owner.definition.type);
    refuse(`'${name}' of ${parent}, with ${plainName(definition.type)} < ${parent}`);
  }
  const untyped = parentConstructor?.assigned.find(
    (name) => !variables.has(name) && !constructor.assigned.includes(name),
  );
  if (untyped && !layoutOf(state, definition).has(untyped)) refuse(`'${untyped}'`);
}
