// Compares every integer operator, at every width, with BigInt arithmetic on seeded operands near the edges.
import fc from "fast-check";
import t from "tap";
import { runCode } from "../support/loupe.js";

const KINDS = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "i128", "u128"];
const bitsOf = (kind) => Number(kind.slice(1));
const wrap = (kind, value) => (kind[0] === "i" ? BigInt.asIntN : BigInt.asUintN)(bitsOf(kind), value);
const check = (kind, value) => (wrap(kind, value) === value ? value : "OverflowError");
const floorModulo = (a, b) => ((a % b) + b) % b;

function divided(kind, a, b, divide) {
  if (b === 0n) return "DivisionByZeroError";
  const result = check(kind, divide(a, b));
  return result === "OverflowError" && b === -1n && kind[0] === "i" ? "ArgumentError" : result;
}

function shifted(kind, value, count) {
  return count >= bitsOf(kind) || -count >= bitsOf(kind) ? 0n : wrap(kind, value << count);
}

const MODELS = {
  "a + b": (kind, a, b) => check(kind, a + b),
  "a - b": (kind, a, b) => check(kind, a - b),
  "a * b": (kind, a, b) => check(kind, a * b),
  "a &+ b": (kind, a, b) => wrap(kind, a + b),
  "a &- b": (kind, a, b) => wrap(kind, a - b),
  "a &* b": (kind, a, b) => wrap(kind, a * b),
  "a // b": (kind, a, b) => divided(kind, a, b, () => (a - floorModulo(a, b)) / b),
  "a % b": (kind, a, b) => divided(kind, a, b, floorModulo),
  "a.tdiv(b)": (kind, a, b) => divided(kind, a, b, () => a / b),
  "a.remainder(b)": (kind, a, b) => divided(kind, a, b, () => a % b),
  "a & b": (kind, a, b) => wrap(kind, a & b),
  "a | b": (kind, a, b) => wrap(kind, a | b),
  "a ^ b": (kind, a, b) => wrap(kind, a ^ b),
  "~a": (kind, a) => wrap(kind, ~a),
  "a << b": (kind, a, b) => shifted(kind, a, b),
  "a >> b": (kind, a, b) => shifted(kind, a, -b),
  "a < b": (_, a, b) => a < b,
  "a == b": (_, a, b) => a === b,
  "a.class.new(b)": (kind, _, b) => check(kind, b),
  "a.class.new!(b)": (kind, _, b) => wrap(kind, b),
};

function operand(kind) {
  const nearPower = fc
    .tuple(fc.constantFrom(0, 3, 7, 8, 15, 26, 31, 32, 52, 53, 63, 64, 127), fc.bigInt(-3n, 3n), fc.boolean())
    .map(([exponent, offset, negative]) => (negative ? -1n : 1n) * (1n << BigInt(exponent)) + offset);
  const anySize = fc
    .tuple(fc.bigInt(-(1n << 127n), 1n << 127n), fc.nat(127))
    .map(([value, cut]) => value >> BigInt(cut));
  return fc.oneof(nearPower, anySize).map((value) => wrap(kind, value));
}

const show = (expression) => `  puts(attempt { ${expression} })`;
const ATTEMPT = "def attempt(&)\n  yield.to_s\nrescue error\n  error.class.name\nend\n";

for (const [index, left] of KINDS.entries()) {
  t.test(`${left} with itself and with other widths`, async (t) => {
    const rights = new Set([left, "i32", "i64", KINDS[(index * 3 + 1) % KINDS.length]]);
    const cases = [...rights].flatMap((right) =>
      fc
        .sample(fc.tuple(operand(left), operand(right)), { seed: index, numRuns: 40 })
        .map(([a, b]) => ({ a, b, right })),
    );
    const calls = cases.map(({ a, b, right }) => `compute(${a}_${left}, ${b}_${right})`);
    const { stdout, stderr } = runCode(
      `${ATTEMPT}def compute(a, b)\n${Object.keys(MODELS).map(show).join("\n")}\nend\n${calls.join("\n")}`,
    );
    const lines = stdout.split("\n");
    const wrong = cases.flatMap(({ a, b, right }) => Object.entries(MODELS).flatMap(([expression, model]) => {
      const [found, wanted] = [lines.shift(), String(model(left, a, b))];
      return found === wanted ? [] : [`${expression} with ${a}_${left}, ${b}_${right}: ${found}, not ${wanted}`];
    }));
    t.equal(stderr, "");
    t.strictSame(wrong.slice(0, 5), []);
  });
}

t.test("a product, a sum and a modulo in one step", async (t) => {
  const sized = fc.tuple(fc.bigInt(0n, 1n << 52n), fc.nat(52)).map(([value, cut]) => value >> BigInt(cut));
  const part = fc.oneof({ arbitrary: sized, weight: 9 }, { arbitrary: operand("i64"), weight: 1 });
  const cases = fc.sample(fc.tuple(part, part, part, part), { seed: 1, numRuns: 1500 });
  const calls = cases.map((parts) => `compute(${parts.map((value) => `${value}_i64`).join(", ")})`);
  const { stdout } = runCode(`${ATTEMPT}def compute(a, b, c, m)\n${show("(a * b + c) % m")}\nend\n${calls.join("\n")}`);
  const wanted = cases.map(([a, b, c, m]) => {
    const overflows = [a * b, a * b + c].some((value) => check("i64", value) !== value);
    return String(overflows ? "OverflowError" : divided("i64", a * b + c, m, floorModulo));
  });
  t.strictSame(stdout.trimEnd().split("\n"), wanted);
});
