import fc from "fast-check";
import t from "tap";
import { bitLength, countOnes, countTrailingZeros } from "../../dist/lib/run/primitives/numbers/bits.js";
import { toInteger } from "../../dist/lib/run/representation/tags.js";

const positives = fc
  .tuple(fc.bigInt({ min: 1n, max: 2n ** 40n }), fc.bigInt({ min: 0n, max: 70n }))
  .map(([value, shift]) => value << shift);

t.test("bit counts agree with the binary digits at every size", async (t) => {
  const property = fc.property(positives, (value) => {
    const digits = value.toString(2);
    return bitLength(toInteger(value)) === digits.length &&
      bitLength(toInteger(~value)) === digits.length &&
      countOnes(toInteger(value)) === digits.replaceAll("0", "").length &&
      countTrailingZeros(toInteger(-value)) === digits.length - 1 - digits.lastIndexOf("1");
  });
  t.equal(fc.check(property, { seed: 1, numRuns: 1000 }).counterexample, null);
});
