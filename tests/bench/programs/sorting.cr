# Sorting by value, by key and with a comparing block.
state = 7
numbers = Array.new(100_000) { state = (state * 1021 + 24631) % 1_000_003 }
total = 0_i64
4.times do |round|
  total += numbers.sort[round * 1000]
  total += numbers.sort_by { |number| -number }[round * 1000]
  total += numbers.sort { |left, right| right <=> left }[round]
end
puts total
