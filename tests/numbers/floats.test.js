import fc from "fast-check";
import t from "tap";
import { Elementary } from "../../dist/lib/run/primitives/numbers/elementary.js";
import { compose, decompose, DOUBLE, nextUp } from "../../dist/lib/run/primitives/numbers/float-bits.js";
import { formatHexfloat, parseHexfloat } from "../../dist/lib/run/primitives/numbers/hexfloat.js";
import { Wide } from "../../dist/lib/run/primitives/numbers/wide.js";
import { formatFloat32, formatFloat64 } from "../../dist/lib/text/float-text.js";

const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
const singles = fc.float({ noNaN: true, noDefaultInfinity: true });

function holds(name, arbitrary, predicate) {
  t.equal(fc.check(fc.property(arbitrary, predicate), { seed: 1, numRuns: 500 }).counterexample, null, name);
}

holds("a printed Float64 reads back", doubles, (value) => Object.is(Number(formatFloat64(value)), value));
holds("a printed Float32 reads back", singles, (value) => Object.is(Math.fround(Number(formatFloat32(value))), value));
holds("a Float32 prints no needless digit", singles, (value) => {
  const digits = Math.abs(Number(formatFloat32(value))).toExponential().replace(/\.|e.*/g, "").length;
  return digits === 1 || Math.fround(Number(value.toPrecision(digits - 1))) !== value;
});
holds("a hexfloat reads back", doubles, (value) =>
  Object.is(parseHexfloat(formatHexfloat(value, DOUBLE), DOUBLE), value),
);
holds("compose undoes decompose", doubles, (value) => compose(decompose(value)) === value);
holds("nothing lies between a float and the next", doubles, (value) => {
  const next = nextUp(value, DOUBLE);
  return next > value && [value, next].includes(value + (next - value) / 2);
});

t.test("the fast elementary functions almost always give the nearest double", async (t) => {
  const functions = new Elementary();
  const samples = Array.from({ length: 1000 }, (_, index) => (index + 1) / 37);
  const references = {
    exp: (x) => new Wide(x).exp(),
    log: (x) => new Wide(x).log(),
    sin: (x) => new Wide(x).sin(),
    cos: (x) => Wide.PI.over(2).plus(x).sin(),
  };
  for (const [name, reference] of Object.entries(references)) {
    const misses = samples.filter((x) => functions[name](x) !== reference(x).high);
    t.ok(misses.length <= 5, `${name} misses ${misses.length} of ${samples.length}`);
  }
});
