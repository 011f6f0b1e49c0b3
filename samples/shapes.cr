# `when Circle | Square` also takes a Hexagon. Try:
#   loupe explain samples/shapes.cr
#   loupe compare samples/shapes.cr -D precise_unions
abstract class Shape; end

class Circle < Shape; end

class Square < Shape; end

class Hexagon < Shape; end

def describe(shape : Shape)
  case shape
  when Circle | Square then "a circle or a square"
  else                      "something else"
  end
end

[Circle.new, Square.new, Hexagon.new].each do |shape|
  puts "#{shape.class} is #{describe(shape)}"
end
