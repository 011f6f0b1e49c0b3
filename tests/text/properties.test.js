import fc from "fast-check";
import tap from "tap";
import { fixed, scientific } from "../../dist/lib/run/primitives/text/format/floats.js";
import { compareText } from "../../dist/lib/run/primitives/text/string/access.js";
import { indexOfUnit, sizeOf, unitOfIndex } from "../../dist/lib/text/code-points.js";
import { Pattern } from "../../dist/lib/text/regex/pattern.js";
import { PatternError } from "../../dist/lib/text/regex/tree.js";
import { decode, encode } from "../../dist/lib/text/utf8.js";

const text = fc.string({ unit: "binary" });
const magnitude = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });

function holds(name, ...property) {
  tap.doesNotThrow(() => fc.assert(fc.property(...property), { seed: 21, numRuns: 500 }), name);
}

holds("valid text encodes as UTF-8", text, (value) => Buffer.from(value).equals(encode(value)));

holds("any bytes survive being a string", fc.uint8Array(), (bytes) => Buffer.from(bytes).equals(encode(decode(bytes))));

holds("valid bytes decode to their text", text, (value) => decode(Buffer.from(value)) === value);

holds("strings order as their bytes do", text, text, text, (shared, left, right) =>
  compareText(shared + left, shared + right) === Buffer.compare(Buffer.from(left), Buffer.from(right)));

holds("indices and units convert both ways", text, (value) =>
  sizeOf(value) === [...value].length
    && [...value].every((_, index) => indexOfUnit(value, unitOfIndex(value, index)) === index));

holds("17 significant digits give a float back", magnitude, (value) => Number(scientific(value, 16, false)) === value);

holds("a float printed in full is exact", magnitude, (value) => Number(fixed(value, 1074, false)) === value);

holds("short decimals round as toFixed does, ties aside", fc.nat(), fc.nat(8), (thousandths, precision) => {
  const value = thousandths / 1000;
  return (value * 2 ** precision) % 1 === 0.5 || fixed(value, precision, false) === value.toFixed(precision);
});

const pieces = [..."ab1é😀.*+?|()[]^$-{},: ",
  "\\", "(?", "(?i)", "(?>", "(?<n>", "\\1", "\\b", "\\W", "(?<=", "{2}", "(?1)", "\\Q"];
const source = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(""));

holds("a pattern is refused in our words, or its translation is valid", source, fc.nat(15), (value, options) => {
  try {
    const pattern = new Pattern(value, options);
    return ["ab1", "aé😀"].every((subject) => {
      const match = pattern.match(subject, 0, 0);
      return match === null || match.group(0) === subject.slice(match.start, match.end);
    });
  } catch (error) {
    return error instanceof PatternError;
  }
});
