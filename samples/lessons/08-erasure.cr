# Erasing a type argument with a module

# Box(Int32) and Box(String) are two unrelated types.
class Box(T)
  getter item : T
  def initialize(@item : T); end
end

#? What is the type of this array?
boxes = [Box.new(1), Box.new("a")]

#? Can a Box(Char) join them?
#> boxes << Box.new('c')

#? Can an array hold just any Box?
#> [] of Box

# A module has no type argument, so it can stand for every Box.
module AnyBox; end
class Box(T); include AnyBox; end

#? Does this compile?
mixed = [Box.new(1), Box.new("a"), Box.new('c')] of AnyBox

# A call on the module is typed for every Box that the program makes.
#? What is the static type?
mixed.first.item
