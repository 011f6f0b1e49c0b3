# Conway's Game of Life on an endless board: a record as a key, sets and blocks.
record Cell, x : Int32, y : Int32 do
  def neighbours
    (-1..1).flat_map { |dx| (-1..1).map { |dy| Cell.new(x + dx, y + dy) } } - [self]
  end
end

def next_generation(alive : Set(Cell))
  crowding = alive.flat_map(&.neighbours).tally
  crowding.select { |cell, count| count == 3 || (count == 2 && alive.includes?(cell)) }.keys.to_set
end

glider = Set{Cell.new(1, 0), Cell.new(2, 1), Cell.new(0, 2), Cell.new(1, 2), Cell.new(2, 2)}
generations = [glider]
4.times { generations << next_generation(generations.last) }

4.times do |y|
  puts generations.join("   ") { |alive| (0...4).join(" ") { |x| alive.includes?(Cell.new(x, y)) ? '#' : '.' } }
end
