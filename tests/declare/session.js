// Declares entries one after another, as the REPL does, without typing or running them.
import { createProgram } from "../../dist/lib/declare/create-program.js";
import { createMemoryHost } from "../../dist/lib/hosts/memory-host.js";
import { parse } from "../../dist/lib/syntax/parser.js";
import { displayName } from "../../dist/lib/types/names.js";
import { prelude } from "../support/loupe.js";

export function openSession(image = prelude) {
  const program = createProgram({ host: createMemoryHost({}), flags: new Set(), prelude: image });
  const { journal, main } = program.types;
  const read = (text) => parse({ name: "entry", text });
  const find = (name) => program.findPath(read(name), { owner: main.type, self: null, freeVars: new Map() });
  return {
    program,
    find,
    /** Gives what was declared, or the headline of the error, after which the entry is rolled back. */
    enter(text) {
      journal.begin();
      try {
        const declared = program.declare(read(text), []);
        journal.commit();
        return declared;
      } catch (problem) {
        journal.rollBack();
        if (!problem.diagnostics) throw problem;
        return problem.message;
      }
    },
    variables: (name) =>
      [...program.instanceVariables(find(name)).values()].map((one) => `${one.name} : ${displayName(one.type)}`),
    overloads: (owner, name) => program.methodsNamed(owner ? find(owner).definition : main, "instance", name),
  };
}
