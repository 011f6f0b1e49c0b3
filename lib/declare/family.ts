// The hierarchy as declarations see it: between definitions, whatever their type arguments.
import type { Definition } from "../types/definition.js";

/** The modules that a type includes, directly or not, nearest first. */
export function modulesOf(definition: Definition): Definition[] {
  if (definition.includes.length === 0) return [];
  return [...new Set(definition.includes.toReversed().flatMap((module) => lineOf(module.definition)))];
}

/** The definition and its ancestors, nearest first. */
export function lineOf(definition: Definition): Definition[] {
  const line = new Set<Definition>();
  for (let one: Definition | undefined = definition; one; one = one.superclass?.definition) {
    line.add(one);
    for (const module of modulesOf(one)) line.add(module);
  }
  return [...line];
}

/** The definitions and all that inherit from them or include them. */
export function withHeirs(definitions: Iterable<Definition>): Set<Definition> {
  const found = new Set(definitions);
  for (const definition of found) {
    for (const subclass of definition.subclasses) found.add(subclass);
    for (const includer of definition.includers) found.add(includer);
  }
  return found;
}
