// Nearley keeps every parse, so one ambiguous rule makes time exponential.
import t from "tap";
import { Chart } from "../../dist/lib/syntax/earley/chart.js";
import { nonterminals } from "../../dist/lib/syntax/earley/compiled-grammar.js";
import { tokenTypes } from "../../dist/lib/syntax/tokens/token-types.js";
import { crystalFiles, errorOf, seeded } from "./support.js";

const SENTENCES = Number(process.env.FUZZ_RUNS ?? 1500);
const rulesOf = (symbol) => nonterminals[symbol][2].map(([symbols]) => symbols);

/** For each nonterminal, the height of its lowest derivation. */
const heights = nonterminals.map(() => Infinity);
const heightOf = (symbols) => 1 + Math.max(...symbols.map((symbol) => (symbol < 0 ? 0 : heights[symbol])));
while (heights.includes(Infinity))
  nonterminals.forEach((_, symbol) => (heights[symbol] = Math.min(...rulesOf(symbol).map(heightOf))));

/** Expands `symbol` at random, preferring rules not yet `used`, and by the shortest way once the budget is spent. */
function generate(symbol, random, used, budget) {
  if (symbol < 0) return [tokenTypes[~symbol]];
  const rules = rulesOf(symbol);
  const unused = rules.filter((rule) => !used.has(rule));
  const choices =
    budget.rules-- <= 0
      ? rules.filter((rule) => heightOf(rule) === heights[symbol])
      : unused.length > 0
        ? unused
        : rules;
  const rule = choices[random(choices.length)];
  used.add(rule);
  return rule.flatMap((part) => generate(part, random, used, budget));
}

function countParses(types) {
  let next = 0;
  const tokens = { next: () => (next < types.length ? { type: types[next++], text: "", start: 0, end: 0 } : null) };
  return new Chart(tokens).parse().length;
}

t.test("sentences generated from the grammar have one parse", async (t) => {
  const random = seeded(1);
  const used = new Set();
  const ambiguous = [];
  for (let count = 0; count < SENTENCES; count++) {
    const types = generate(0, random, used, { rules: 10 + random(60) });
    if (countParses(types) !== 1) ambiguous.push(types.join(" "));
  }
  t.same(ambiguous.sort((a, b) => a.length - b.length).slice(0, 5), []);
  const rules = nonterminals.flatMap((_, symbol) => rulesOf(symbol));
  t.ok(used.size > 0.9 * rules.length, `${used.size} of ${rules.length} rules were used`);
});

t.test("the prelude has one parse", async (t) => {
  const files = crystalFiles("lib/prelude");
  t.ok(files.length > 0);
  t.same(files.filter(({ text }) => errorOf(text) !== null).map(({ name }) => name), []);
});
