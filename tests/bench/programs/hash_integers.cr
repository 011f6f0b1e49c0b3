# Counting, looking up and deleting with integer keys.
counts = Hash(Int32, Int32).new(0)
state = 1
6_000_000.times do
  state = (state * 1021 + 24631) % 116_640
  counts[state] += 1
  counts.delete(state - 1) if state % 50 == 0
end
total = 0_i64
counts.each { |key, count| total += key * count }
puts counts.size
puts total
