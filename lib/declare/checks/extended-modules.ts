// A module's abstract defs bind a class that extends it too, which is how Crystal code asks for class methods.
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Definition } from "../../types/definition.js";
import { ancestorsOf, genericSelf } from "../../types/hierarchy.js";
import { plainName } from "../../types/names.js";
import { nominalOf } from "../../types/type.js";
import type { Declarations } from "../declarations.js";
import type { OwnedMethod } from "../members.js";
import { describeMethod, findMismatch } from "./signatures.js";

export function checkExtendedModules(state: Declarations, definition: Definition): Diagnostic[] {
  if (definition.extends.length === 0 || definition.isModule || definition.abstract) return [];
  const { types } = state;
  const self = genericSelf(types, definition);
  const holders = ancestorsOf(types, types.metaclass(self)).flatMap((ancestor) => {
    const owner = nominalOf(ancestor.kind === "metaclass" ? ancestor.instance : ancestor);
    return owner ? [{ owner, side: ancestor.kind === "metaclass" ? "class" as const : "instance" as const }] : [];
  });
  const methodsNamed = (name: string): OwnedMethod[] => holders.flatMap(({ owner, side }) =>
    (state.contentsOf(owner.definition).methods(side).get(name) ?? []).map((method) => ({ method, owner })));
  const modules = holders.filter(({ side }) => side === "instance").map(({ owner }) => owner.definition);
  const names = new Set(
    modules.flatMap((module) => (module.isModule ? state.contentsOf(module).facts.abstractNames : [])),
  );
  return [...names].map(methodsNamed).flatMap((methods) => {
    const candidates = methods.filter(({ method }) => !method.def.abstract);
    const isMet = (promised: OwnedMethod): boolean =>
      candidates.some((one) => !findMismatch(state, self, promised, one));
    return methods.filter((one) => one.method.def.abstract && !isMet(one)).map((promised) => {
      const heir = `${plainName(definition.type)}.class`;
      const message = `abstract \`def ${describeMethod(promised)}\` must be implemented by ${heir}`;
      return error("abstract-not-implemented", message, definition.span, {
        labels: [{ span: promised.method.def.nameSpan, message: "the abstract def" }],
        fix: { message: `Define \`self.${promised.method.def.name}\` in ${definition.fullName}.` },
      });
    });
  });
}
