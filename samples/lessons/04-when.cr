# `when A | B` is not `when A, B`

# Three siblings, and a variable that may hold any of them.
abstract class Shape; end
class Circle < Shape; end
class Square < Shape; end
class Hexagon < Shape; end
shape = Hexagon.new.as(Shape)

# With commas, each type is tested with `is_a?`.
#? Which branch does the Hexagon take?
case shape
when Circle, Square then "first"
else "second"
end

# With a bar, `Circle | Square` is an ordinary call of `|` on two classes.
#? What does that call give?
Circle | Square

#? So which branch does the Hexagon take now?
case shape
when Circle | Square then "first"
else "second"
end

# `.explain` takes the last `case` apart.
#> .explain

# Inside `is_a?`, the same text is a type and no call.
#? True or false?
shape.is_a?(Circle | Square)
