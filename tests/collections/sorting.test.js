import fc from "fast-check";
import t from "tap";
import { mergeSorted } from "../../dist/lib/run/primitives/collections/merge-sort.js";
import { runCode } from "../support/loupe.js";

const byKey = (left, right) => left.key - right.key;

t.test("the merge sort agrees with JavaScript's stable sort, and leaves its input alone", async (t) => {
  const agrees = fc.property(fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 90, size: "max" }), (keys) => {
    const items = Object.freeze(keys.map((key) => ({ key })));
    const found = mergeSorted(items, byKey);
    return found.length === items.length && items.toSorted(byKey).every((item, index) => item === found[index]);
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 1, numRuns: 300 }));
});

t.test("every way to sort by integers is stable, up to their limits", async (t) => {
  const limits = [2 ** 31 - 1, 0, -(2 ** 31), -1, 2 ** 31 - 2, 1];
  for (const size of [10, 200]) {
    const items = Array.from({ length: size }, (_, index) => ({ index, key: limits[(index * 5) % limits.length] }));
    const wanted = `${items.toSorted(byKey).map(({ index }) => index).join(" ")}\n`;
    const { stdout } = runCode(`keys = [${items.map(({ key }) => key).join(", ")}]
      indexes = (0...${size}).to_a
      puts indexes.sort_by { |index| keys[index] }.join(" ")
      puts indexes.sort_by { |index| keys[index].to_i64 << 31 }.join(" ")
      puts indexes.sort { |left, right| keys[left] <=> keys[right] }.join(" ")
      puts indexes.sort { |left, right| keys[left].to_f <=> keys[right].to_f }.join(" ")`);
    t.equal(stdout, wanted.repeat(4), `${size} items`);
  }
});
