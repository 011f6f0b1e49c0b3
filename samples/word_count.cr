# The commonest words of some files, or of a built-in text.
#   loupe samples/word_count.cr README.md
TEXT = <<-TEXT
  A type is what a value may be, and a tag is what the value is.
  The café on the corner knows neither, and is none the worse.
  TEXT

text = ARGV.empty? ? TEXT : ARGV.join("\n") { |path| File.read(path) }
counts = text.downcase.scan(/\p{L}+/).map(&.[0]).tally

counts.to_a.sort_by { |word, count| {-count, word} }.first(7).each do |word, count|
  puts "#{word.ljust(10)} #{count.to_s.rjust(4)} #{"*" * {count, 60}.min}"
end
