# Int64 arithmetic: first below 2**53, then with products that pass it.
longest = 0
1.upto(100_000) do |start|
  value = start
  steps = 0
  while value != 1
    value = value % 2 == 0 ? value / 2 : value * 3 + 1
    steps += 1
  end
  longest = steps if steps > longest
end
puts longest

product = 1
seed = 42
3_000_000.times do
  seed = (seed * 1_103_515_245 + 12_345) % 2_147_483_648
  product = product * (seed + 1) % 1_000_000_007
end
puts product
