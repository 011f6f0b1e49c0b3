// `errorOf` throws on an internal fault, and a second parse is one.
import t from "tap";
import { classify, openDepth } from "../../dist/lib/syntax/highlight.js";
import { crystalFiles, errorOf, seeded } from "./support.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const PIECE = /\w+[?!]?|\{[{%]|[%}]\}|#\{|<<-|->|::|=>|\.\.|[^]/gu;
const ODDITIES = [
  "\0", "\r", "\\", "\u00a0", "\u{1f600}", "\ud800", "`", "'", "$", "@", "%", "<<-A\n", "%w(", "{% end %}", "macro m\n",
];
const fixtures = crystalFiles("tests/fixtures").map(({ text }) => text);

function mutate(random) {
  const piecesOfAny = () => fixtures[random(fixtures.length)].slice(0, 1500).match(PIECE) ?? [""];
  const pieces = piecesOfAny();
  const donor = random(4) === 0 ? ODDITIES : piecesOfAny();
  for (let edits = 1 + random(3); edits > 0; edits--) {
    pieces.splice(random(pieces.length), random(3), ...(random(3) === 0 ? [] : [donor[random(donor.length)]]));
  }
  return pieces.slice(0, random(3) === 0 ? random(pieces.length) : undefined).join("");
}

function faultIn(text) {
  try {
    const span = errorOf(text)?.diagnostics[0].span;
    if (span && !(span.start >= 0 && span.start <= span.end && span.start <= text.length)) {
      return "the error has no place in the text";
    }
    const pieces = classify(text);
    if (pieces.some(({ start, end }, index) => start < (pieces[index - 1]?.end ?? 0) || end > text.length)) {
      return "highlights overlap";
    }
    return openDepth(text) >= 0 ? null : "negative depth";
  } catch (problem) {
    return problem.stack;
  }
}

function firstFaults(texts) {
  return texts.map((text) => ({ text, fault: faultIn(text) })).filter(({ fault }) => fault !== null).slice(0, 3);
}

t.test("each fixture gives one tree or a diagnostic", async (t) => {
  t.same(firstFaults(fixtures), []);
});

t.test("so does each mutation and truncation", async (t) => {
  const random = seeded(Number(process.env.FUZZ_SEED ?? 1));
  t.same(firstFaults(Array.from({ length: RUNS }, () => mutate(random))), []);
});
