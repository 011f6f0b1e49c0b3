// Generates programs that mix assignments, narrowing, loops, blocks, procs and rescue, and checks each value as it runs.
import fc from "fast-check";
import t from "tap";
import { runCode } from "../support/loupe.js";

// The tag is tested outside the types: names are compared, so a wrong `is_a?` cannot hide a wrong type.
const PREAMBLE = `
class Pet; end
class Dog < Pet; end
class Cat < Pet; end
class Puppy < Dog; end
record Spot, x : Int32
TICKS = [0]
def coin; (TICKS[0] = (TICKS[0] * 5 + 3) % 17) % 2 == 0; end
def twice; yield 1; yield 2.5; end
def same(x); coin ? x : same(x); end
def show(value, type); puts "#{value.class};#{type}"; end
a = b = c = nil
`;
const ANCESTORS = new Map([
  ["Dog", ["Pet"]],
  ["Cat", ["Pet"]],
  ["Puppy", ["Dog", "Pet"]],
]);

const name = fc.constantFrom("a", "b", "c");
const constant = fc.constantFrom(
  "1",
  "2_i64",
  "1.5",
  "'c'",
  '"s"',
  ":s",
  "nil",
  "true",
  "false",
  "Dog.new",
  "Cat.new",
  "Puppy.new",
  "Spot.new(1)",
);
const test = fc.constantFrom(
  "Int32",
  "Number",
  "Float64",
  "Char",
  "Nil",
  "Dog",
  "Pet",
  "Dog | Cat",
  "Spot | String",
  "Value",
);
const template = (parts, ...holes) => fc.tuple(...holes).map((fills) => String.raw({ raw: parts }, ...fills));

const { program } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    constant,
    name,
    template`(coin ? ${tie("value")} : ${tie("value")})`,
    template`(${tie("value")} || ${tie("value")})`,
    template`(${tie("value")} && ${tie("value")})`,
    template`same(${name})`,
    template`{ ${tie("value")}, 1 }[0]`,
    template`[${tie("value")}, ${constant}].first`,
    template`${name}.as?(Dog)`,
  ),
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.constant("coin"),
    name,
    template`${name}.is_a?(${test})`,
    template`(${name} = (${tie("value")}))`,
    template`!(${tie("condition")})`,
    template`(${tie("condition")} && ${tie("condition")})`,
    template`(${tie("condition")} || ${tie("condition")})`,
  ),
  statement: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    template`${name} = same(${tie("value")})`,
    template`${name} = (${tie("value")})`,
    name.map((one) => `show(${one}, typeof(${one}))`),
    template`if ${tie("condition")}\n${tie("body")}\nelse\n${tie("body")}\nend`,
    template`while coin\n${tie("body")}\nbreak if ${tie("condition")}\n${tie("body")}\nend`,
    template`twice do |n|\n${name} = n\n${tie("body")}\nnext if ${tie("condition")}\n${tie("body")}\nend`,
    template`begin\n${tie("body")}\nraise "x" if coin\n${tie("body")}\nrescue\n${tie("body")}\nensure\n${tie("body")}\nend`,
    template`case ${name}\nwhen ${fc.constantFrom("Int32, Dog", "Nil", "Pet")}\n${tie("body")}\nelse\n${tie("body")}\nend`,
    template`-> { ${name} = ${constant}; nil }.call`,
  ),
  body: fc.array(tie("statement"), { minLength: 1, maxLength: 2 }).map((lines) => lines.join("\n")),
  program: template`${tie("body")}\n${tie("body")}\nshow(a, typeof(a)); show(b, typeof(b)); show(c, typeof(c))\n`,
}));

function isWithin(line) {
  const [tag, type] = line.split(";");
  const members = type.replace(/[()]/g, "").split(" | ");
  return [tag, ...(ANCESTORS.get(tag) ?? [])].some((one) => members.includes(one));
}

t.test("a value's runtime tag is always within its static type", (t) => {
  for (const code of fc.sample(program, { seed: 11, numRuns: Number(process.env.RUNS ?? 60) })) {
    const { status, stdout, stderr } = runCode(PREAMBLE + code, ["run", "--no-warnings"]);
    const faults =
      status === 0
        ? stdout
            .trimEnd()
            .split("\n")
            .filter((line) => !isWithin(line))
        : [stderr];
    if (!t.same(faults, [], "sound", { code })) break;
  }
  t.end();
});
