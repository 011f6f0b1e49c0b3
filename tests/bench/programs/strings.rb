# Building, splitting and scanning strings.
total = 0
400.times do |round|
  text = +""
  2000.times { |index| text << "item " << (index + round).to_s << ", " }
  fields = text.split(", ", -1)
  total += fields.map { |field| "<#{field}>" }.join("-").size
  text.each_char { |char| total += 1 if char == "7" }
end
puts total
