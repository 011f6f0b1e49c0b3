import type { Host } from "../host.js";
import { createMemoryHost } from "../hosts/memory-host.js";
import type { Command } from "./command.js";
import { dispatch } from "./dispatch.js";
import { setEngineFlags } from "./engine.js";
import { installedPrelude } from "./installation.js";
import { createNodeHost } from "./node-host.js";
import { startOnMainThread } from "./threads.js";

/**
 * Touches what ordinary scripts use, and no more: all that is cached is loaded at every start. Its loop runs long
 * enough to be simplified.
 */
const SCRIPT = `
module Named
  abstract def name : String
end

abstract class Shape
  include Named
  getter sides : Int32
  property label = "none"

  def initialize(@sides, @scale = 1.5)
  end

  def name : String
    "#{self.class.name.downcase} #{@label}"
  end
end

class Square < Shape; end
class Triangle < Shape; end
record Point, x : Int32, y : Float64
enum Size; Small; Large; end
LIMIT = 3

def measure(shape : Shape, by factor = 2)
  return 0 unless shape.sides > 0
  case shape
  when Square then yield shape.sides * factor
  else -1
  end
end

counts = Hash(String, Int32).new(0)
[Square.new(4), Triangle.new(3)].each_with_index do |shape, index|
  counts[shape.name] += measure(shape, by: index) { |n| n // 2 % 5 }
end
total, step = 0_i64, 0
while step < LIMIT * 200 && !counts.empty?
  total += (step += 1)
end
found = {"a" => 1}["b"]? || (1..LIMIT).map(&.to_s).select { |text| text =~ /\\d/ }.size
begin
  raise ArgumentError.new("no") if found.is_a?(Int32)
rescue error : ArgumentError
  p error.message, Point.new(1, 2.0), Size::Small, {a: :b}, 'c', ->(x : Int32) { x + total }.call(1)
ensure
  puts [3, 1, 2].sort.map { |n| n * 2 }.join(", "), "a b".split.first.upcase, counts
end
`;
const ENTRIES = "def twice(x)\n  x + x\nend\ntwice(1)\n";

/** Runs the usual commands out of sight, so that V8 has compiled them by the time its code cache is written. */
export function warmUp(commands: readonly Command[], root: string): void {
  // The cache would mark what got hot here to be compiled to machine code at every start, which costs more than it saves.
  setEngineFlags(["--no-sparkplug"]);
  const prelude = installedPrelude(root);
  dispatch(commands, { root, prelude, host: createMemoryHost({ files: { "main.cr": SCRIPT } }) }, ["run", "main.cr"]);
  if (commands.some(({ name }) => name === "repl")) {
    dispatch(commands, { root, prelude, host: createMemoryHost({ stdin: ENTRIES }) }, ["repl"]);
  }
  const host = createNodeHost();
  const silent: Host = { ...host, write: (stream) => host.write(stream, "") };
  startOnMainThread(commands, root, ["run", `${root}/samples/calculator.cr`], silent, () => {});
  setEngineFlags(["--sparkplug"]);
}
