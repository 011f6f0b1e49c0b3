import t from "tap";
import { runCode } from "../support/loupe.js";

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");
const TWO_YIELDS = "def twice(both)\n  first = yield 1\n  both ? yield 2 : first\nend\n";

t.test("blocks nested under methods with two yields do not multiply", async (t) => {
  const opening = repeat(30, (level) => `twice(${level % 10 === 0}) do |n${level}|\n`);
  const nested = `${opening}sum += n0 * 100 + n10 * 10 + n20\n${"end\n".repeat(30)}`;
  const code = `${TWO_YIELDS}sum = 0\nlast = ${nested}p sum, last`;
  t.strictSame(runCode(code), { status: 0, stdout: "1332\n1332\n", stderr: "" });
});

t.test("jumps, procs and hot loops work inside such blocks", async (t) => {
  const code = `${TWO_YIELDS}def search(wanted)
    seen = [] of -> Int32
    broken = ${repeat(14, (level) => `twice(true) do |n${level}|\n`)}
      code = ${repeat(14, (level) => `(n${level} - 1) * ${2 ** (13 - level)} + `)}0
      next 0 if code.odd?
      total = 0
      40.times { |turn| total += turn }
      seen << -> { code + total }
      return seen.last.call if code == wanted
      0
    ${"end\n".repeat(13)}
    break "after #{seen.size}" if n0 == 2
    0
    end
    broken
  end
  p search(10_000), search(-1)`;
  t.strictSame(runCode(code), { status: 0, stdout: '10780\n"after 8192"\n', stderr: "" });
});

t.test("long sequences, guards and literals", async (t) => {
  const guards = repeat(3000, (index) => `return ${index} if x == ${index}\n`);
  const literal = `[${repeat(5000, (index) => `one + ${index},`)}]`;
  const code = `def find(x)\n${guards}-1\nend\none = 1\np find(2999), find(3000), ${literal}.sum`;
  t.equal(runCode(code).stdout, "2999\n-1\n12502500\n");
});
