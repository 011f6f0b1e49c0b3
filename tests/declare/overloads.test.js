import fc from "fast-check";
import t from "tap";
import { print } from "../../dist/lib/syntax/printer.js";
import { openSession } from "./session.js";

const CHAINS = [
  ["Int32", "Int32 | Int64", "Int", "Number", "Value", "Object"],
  ["Array(Int32)", "Array(Int32 | Char)", "Array(_)", "Array", "Indexable", "Enumerable", "_"],
  ["Int32.class", "Number.class", "Class", "Object"],
];

t.test("restrictions that contain one another are ordered alike, however they are declared", async (t) => {
  const { enter, overloads } = openSession();
  let count = 0;
  const shuffled = fc
    .constantFrom(...CHAINS)
    .chain((chain) => fc.tuple(fc.constant(chain), fc.shuffledSubarray(chain, { minLength: 2 })));
  fc.assert(fc.property(shuffled, ([chain, restrictions]) => {
    const name = `pick${count++}`;
    enter(restrictions.map((restriction) => `def ${name}(x : ${restriction}); end`).join("\n"));
    const found = overloads(null, name).map(({ def }) => print(def.params[0].restriction));
    return found.join() === chain.filter((restriction) => restrictions.includes(restriction)).join();
  }), { seed: 7, numRuns: 80 });
  t.equal(count, 80);
});
