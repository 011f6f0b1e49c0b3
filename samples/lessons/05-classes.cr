# Classes as values

# A class is a value too, and can be kept in a variable.
abstract class Format; end
class Gif < Format; end
class Png < Format; end

#? What is the type of this value?
kind = Gif

#? Is the class Gif a Format?
kind.is_a?(Format)

#? Which branch is taken?
case kind
when Format then "an instance"
when Format.class then "a class"
end

# Classes merge as their instances do.
#? What is the type of this array?
kinds = [Gif, Png]

#? And of this one?
kinds.map(&.new)
