# times, each, map, select and reduce over a small array.
numbers = (1..1000).to_a
total = 0_i64
3000.times do |round|
  scaled = numbers.map { |number| number * 3 + round }
  even = scaled.select { |number| number.even? }
  total += even.reduce(0) { |sum, number| sum + number }
  numbers.each { |number| total += 1 if number > round }
  even.each_with_index { |number, index| total += index if number % 7 == 0 }
end
puts total
