// The hierarchy as declarations see it: between definitions, whatever their type arguments.
import type { Definition } from "../types/definition.js";

/** The modules that a type includes, directly or not, nearest first. */
export function modulesOf(definition: Definition): Definition[] {
  return addModules(definition, []);
}

function addModules({ includes }: Definition, line: Definition[]): Definition[] {
  for (let index = includes.length - 1; index >= 0; index--) {
    const module = includes[index].definition;
    if (line.includes(module)) continue;
    line.push(module);
    addModules(module, line);
  }
  return line;
}

/** The definition and its ancestors, nearest first. */
export function lineOf(definition: Definition): Definition[] {
  const line: Definition[] = [];
  for (let one: Definition | undefined = definition; one; one = one.superclass?.definition) {
    line.push(one);
    addModules(one, line);
  }
  return line;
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
