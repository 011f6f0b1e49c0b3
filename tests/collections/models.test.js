// Random operations run on Loupe's collections and on JavaScript's; both must end up with the same contents.
import tap from "tap";
import { runCode } from "../support/loupe.js";

const STEPS = 3000;
const DRAW = `
  seed = 1_i64
  draw = ->(limit : Int32) { seed = seed * 48271 % 2147483647; (seed % limit).to_i }
`;

function drawer() {
  let seed = 1;
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

const KEYS = {
  Int32: "n * 65536",
  Int64: "n.to_i64 << 55",
  Float64: "n / 1e30",
  String: "n.to_s",
  "{Int32, String}": "{n % 7, (n // 7).to_s}",
  "Array(Int32)": "n.digits",
  "Int32 | String": "n.even? ? n : n.to_s",
  Wrapped: "Wrapped.new(n)",
};

for (const [type, key] of Object.entries(KEYS)) {
  tap.test(`a hash with ${type} keys keeps the entries and order of a Map`, async (t) => {
    const draw = drawer();
    const model = new Map();
    for (let step = 0; step < STEPS; step++) {
      const [action, n] = [draw(10), draw(200)];
      if (action < 6) model.set(n, step);
      else if (action < 9) model.delete(n);
      else model.delete(model.keys().next().value);
    }
    const { stdout } = await runCode(`
      record Wrapped, n : Int32
      ${DRAW}
      hash = Hash(${type}, Int32).new
      ${STEPS}.times do |step|
        action, n = draw.call(10), draw.call(200)
        key = ${key}
        action < 6 ? (hash[key] = step) : action < 9 ? hash.delete(key) : hash.shift?
      end
      print hash.values.join(",")
    `);
    t.equal(stdout, [...model.values()].join());
  });
}

// The array is long enough to keep room in front.
for (const [type, size] of [["Deque", 0], ["Array", 9000]]) {
  tap.test(`${type} is edited like a JavaScript array`, async (t) => {
    const draw = drawer();
    const model = Array.from({ length: size }, (_, index) => index);
    for (let step = 0; step < STEPS; step++) {
      const [action, place] = [draw(7), draw(model.length + 1)];
      if (action < 2) model.push(step);
      else if (action === 2) model.unshift(step);
      else if (action === 3) model.splice(place, 0, step);
      else if (action === 4) model.shift();
      else if (action === 5) model.pop();
      else model.splice(place, 1);
    }
    const { stdout } = await runCode(`
      ${DRAW}
      list = ${type}(Int32).new(${size}) { |index| index }
      ${STEPS}.times do |step|
        action, place = draw.call(7), draw.call(list.size + 1)
        case action
        when 0, 1 then list.push(step)
        when 2    then list.unshift(step)
        when 3    then list.insert(place, step)
        when 4    then list.shift?
        when 5    then list.pop?
        else           list.delete_at(place) if place < list.size
        end
      end
      print list.join(",")
    `);
    t.equal(stdout, model.join());
  });
}
