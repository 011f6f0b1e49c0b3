# Word frequencies, with keys that are both kept and freshly built.
words = (0...5000).map { |index| "word#{index * 7919 % 3001}" }
counts = Hash.new(0)
800.times do
  words.each { |word| counts[word] += 1 }
end
1_000_000.times do |index|
  counts["word#{index % 4000}"] += 1
end
total = 0
counts.each { |word, count| total += word.size * count }
puts counts.size
puts total
