# Building, splitting and scanning strings.
total = 0
400.times do |round|
  text = String.build do |io|
    2000.times { |index| io << "item " << index + round << ", " }
  end
  fields = text.split(", ")
  total += fields.map { |field| "<#{field}>" }.join("-").size
  text.each_char { |char| total += 1 if char == '7' }
end
puts total
