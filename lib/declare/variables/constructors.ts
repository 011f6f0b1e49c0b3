// Which variables a type's `initialize` methods give a value to.
import type { Definition } from "../../types/definition.js";
import type { Constructor } from "../contents.js";
import type { Declarations } from "../declarations.js";
import { lineOf, modulesOf } from "../family.js";

export const NOT_INITIALIZED = "was not initialized directly in all of the 'initialize' methods, rendering it nilable";

/** Those of the type itself, or else of the nearest ancestor among `line` that has any. */
export function nearestConstructors(state: Declarations, line: readonly Definition[]): readonly Constructor[] {
  return (
    line.map((one) => state.contentsOf(one).facts.constructors).find((constructors) => constructors.length > 0) ?? []
  );
}

export function hasInitializer(state: Declarations, definition: Definition, name: string): boolean {
  return lineOf(definition).some((ancestor) => {
    const { initializers, declaredVariables } = state.contentsOf(ancestor);
    return initializers.has(name) || declaredVariables.get(name)?.isUninitialized;
  });
}

export interface Coverage {
  /** Some constructor of the type or of its modules assigns the variable. */
  readonly isAssigned: boolean;
  /** A constructor that does not. */
  readonly lacking: Constructor | undefined;
  readonly constructors: readonly Constructor[];
}

/** For a variable that `definition` is the topmost class to have. */
export function coverageOf(state: Declarations, definition: Definition, name: string): Coverage {
  const constructors = nearestConstructors(state, lineOf(definition));
  const assigns = (constructor: Constructor): boolean => constructor.assigned.includes(name);
  const isAssignedByModule = modulesOf(definition).some((module) =>
    state.contentsOf(module).facts.constructors.some(assigns),
  );
  const covers = (one: Constructor): boolean =>
    assigns(one) || one.delegates || one.isMacro || (one.callsSuper && isAssignedByModule);
  return {
    isAssigned: isAssignedByModule || constructors.some(assigns),
    lacking: constructors.find((one) => !covers(one)),
    constructors,
  };
}
