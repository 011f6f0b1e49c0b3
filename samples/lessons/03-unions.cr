# Unions and merging

# Three classes share a parent, and a fourth does not.
abstract class Shape; end
class Circle < Shape; def radius; 1; end; end
class Ring < Shape; def radius; 2; end; end
class Square < Shape; end
class Label; end

#? What is the static type?
ARGV.empty? ? Circle.new : Label.new

#? And of this one?
round = ARGV.empty? ? Circle.new : Ring.new

# `Shape+` means Shape or any subclass. Classes with a common parent merge into it, and the compiler forgets which they were.
#? Circle and Ring both have a `radius`. Does this compile?
#> round.radius

# A union that you write merges too.
#? Can a Square go into this array?
([] of Circle | Ring) << Square.new

# Classes that share only a module do not merge, so a module is the way to name some of them.
module Round; end
class Circle; include Round; end
class Ring; include Round; end

#? Can a Square go into this one?
#> ([] of Round) << Square.new
