// Seeded programs dense with jumps, blocks, exceptions and assignments in operands: what planning rearranges.

const HELPERS = `struct Cell
  property value : Int32

  def initialize(@value)
  end
end

def once(value, &)
  yield(value) &+ value
end

def twice(value, &)
  first = yield value
  return first if first.odd?
  yield first &+ 1
end

def guarded(value, &)
  yield value
ensure
  note(value)
end

def swapped(left, right)
  right &- left
end

def maybe(value)
  value if value.even?
end

def risky(value)
  raise "odd" if value % 5 == 1
  value
end

LOG = [0]

def note(value)
  LOG[0] = LOG[0] &* 31 &+ value
  value
end
`;

function generator(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const pick = (options) => options[below(options.length)];
  let names = 0;

  function expression(scope, depth) {
    const inner = (changes = {}) => expression({ ...scope, ...changes }, depth - 1);
    const variable = () => pick(scope.variables);
    if (depth <= 0) return pick([variable, variable, () => String(below(9)), () => "cell.value"])();
    const name = `v${names++}`;
    const block = () =>
      `{ |${name}| ${inner({ variables: [...scope.variables, name], jumps: ["return", "break", "next"] })} }`;
    return pick([
      () => `(${inner()} ${pick(["&+", "&-", "&*", "^"])} ${inner()})`,
      () => `(${variable()} = 1 &+ ${inner()})`,
      () => `(${inner()}; ${inner()})`,
      () => `(${inner()} < ${inner()} ? ${inner()} : ${inner()})`,
      () => `((${pick(scope.jumps)} (${inner()}) if ${inner()} % 3 == 0); ${inner()})`,
      () => `(maybe(${inner()}) || (${pick(scope.jumps)} (${inner()})))`,
      () => `(maybe(${inner()}) || ${inner()})`,
      () => `${pick(["note", "note", "risky"])}(${inner()})`,
      () => `swapped(${inner()}, ${inner()})`,
      () => `${pick(["once", "twice", "guarded"])}(${inner()}) ${block()}`,
      () =>
        `(0..2).reduce(0) { |sum, ${name}| sum &+ ${inner({ variables: [...scope.variables, name], jumps: ["return", "break", "next"] })} }`,
      () => `(${name} = 0; while (${name} += 1) < 4; ${inner({ jumps: ["return", "break", "next"] })}; end; ${name})`,
      () => `(${name} = ${variable()}; ${inner()}; ${variable()} = ${pick([name, "4"])}; ${inner()} &+ ${name})`,
      () => `(${name} = 0; while ${name} < ${variable()} % 4; ${inner({ jumps: ["return"] })}; ${name} += 1; end; ${name})`,
      () =>
        `((1${pick(["..", "..."])}${variable()} % 4).each { |${name}| c &+= ${name} ^ ${inner({ jumps: ["return"] })} }; c)`,
      () => `(begin; ${inner()}; rescue; ${inner()}; end)`,
      () => `(${name} = {${inner()}, ${inner()}}; ${name}[1] &- ${name}[0])`,
      () => `(${name} = cell; ${name}.value = ${inner()}; cell.value = ${name}.value &+ cell.value)`,
    ])();
  }

  return () => expression({ variables: ["a", "b", "c"], jumps: ["return"] }, 4);
}

/** Prints a line for each of `count` methods. */
export function randomProgram(seed, count) {
  const next = generator(seed);
  const methods = Array.from({ length: count }, (_, index) => `def method${index}(a, b)
  c = 3
  cell = Cell.new(a)
  result = ${next()}
  result &+ a &* 7 &+ b &* 11 &+ c &* 13 &+ cell.value
end
puts (0..5).map { |n| begin; method${index}(n, 9 - n); rescue; -1; end }.push(LOG[0]).join(" ")
`);
  return HELPERS + methods.join("");
}
