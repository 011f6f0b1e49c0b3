import type { Program } from "../declare/program.js";
import { fail } from "../diagnostics/diagnostic.js";
import type { Instance } from "../infer/instance.js";
import type { Allocate } from "../infer/typed-tree.js";
import { forEachNode } from "../infer/walk.js";
import { displayName } from "../types/names.js";
import { membersOf, type NominalType } from "../types/type.js";

/** The shapes in which a session may already have made objects. */
export class LiveObjects {
  private readonly shapes = new Map<NominalType, Allocate["fields"]>();

  constructor(private readonly program: Program) {}

  noteAllocations({ typing: { body } }: Instance): void {
    if (!body) return;
    forEachNode(body, (node) => {
      if (node.kind === "Allocate") this.shapes.set(node.type, new Map(node.fields));
    });
  }

  /** Refuses declarations that the existing objects cannot follow. */
  check(): void {
    const { types } = this.program;
    for (const [owner, shape] of this.shapes) {
      for (const { name, type, span } of this.program.instanceVariables(owner).values()) {
        const before = shape.get(name)?.type;
        const subject = `instance variable '${name}'`;
        const reset = "or .reset and enter the type again";
        if (!before && !membersOf(type).includes(types.builtins.nil)) {
          fail("live-objects", `can't add the non-nilable ${subject} to ${displayName(owner)}`, span, {
            notes: [`Objects of ${displayName(owner)} already exist, and have no value for it.`],
            fix: { message: `declare it as \`${name} : ${displayName(types.devirtualize(type))}?\`, ${reset}` },
          });
        }
        // A first subclass turns `Pet` into `Pet+`, which changes nothing for the objects.
        if (before && types.devirtualize(before) !== types.devirtualize(type) && types.virtualOf(before) !== type) {
          fail("live-objects", `can't change the type of ${subject} of ${displayName(owner)} to ${displayName(type)}`, span, {
            notes: [`Objects of ${displayName(owner)} already exist, and hold it as ${displayName(before)}.`],
            fix: { message: `keep its type, ${reset}` },
          });
        }
      }
    }
  }
}
