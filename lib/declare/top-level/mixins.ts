import { fail } from "../../diagnostics/diagnostic.js";
import type { Include } from "../../syntax/ast.js";
import { descendsFrom, extend, genericSelf, include } from "../../types/hierarchy.js";
import { lineOf } from "../family.js";
import { declarationScope } from "../lookup/scopes.js";
import type { Body } from "./body.js";
import { runHooks } from "./hooks.js";
import { noteNewHeir, parentFrom, resolveParent } from "./parents.js";

export function declareMixin(body: Body, node: Include): void {
  const { state, owner } = body;
  const { types, batch } = state;
  const module = resolveParent(state, node.module, declarationScope(types, owner), "module");
  // The top level has no class side, so there `extend` includes.
  const includes = node.kind === "Include" || owner === types.main;
  if (includes && descendsFrom(module.definition, owner)) {
    fail("invalid-inheritance", "cyclic include detected", node.span);
  }
  const known = includes ? owner.includes : owner.extends;
  if (
    !known.some(
      (parent) => parent.definition === module.definition && parent.resolve(genericSelf(types, owner)) === module,
    )
  ) {
    (includes ? include : extend)(types, owner, parentFrom(state, module));
    batch.noteReshaped(owner);
    noteNewHeir(state, module.definition);
    for (const ancestor of lineOf(module.definition)) {
      const contents = state.contentsOf(ancestor);
      if (contents.facts.abstractNames.length > 0) batch.obliged.add(owner);
      if (contents.shapesInstances) batch.relaid.add(includes ? owner : ancestor);
      if (contents.shapesInstances && !includes) batch.unchecked.add(ancestor);
      if (!batch.created.has(owner))
        [...contents.instanceMethods.names(), ...contents.macros.names()].forEach((name) =>
          batch.methodNames.add(name),
        );
    }
  }
  runHooks(body, module.definition, node.kind === "Include" ? "included" : "extended", owner, node.span);
}
