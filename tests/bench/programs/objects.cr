# Allocation and dispatch: builds expression trees and evaluates them.
abstract class Term
end

class Leaf < Term
  def initialize(@number : Int32)
  end

  def value : Int32
    @number
  end
end

class Sum < Term
  def initialize(@left : Term, @right : Term)
  end

  def value : Int32
    (@left.value + @right.value) % 10_007
  end
end

class Product < Term
  def initialize(@left : Term, @right : Term)
  end

  def value : Int32
    @left.value * @right.value % 10_007
  end
end

def grow(depth, seed) : Term
  return Leaf.new(seed % 10) if depth == 0
  left = grow(depth - 1, seed + 1)
  right = grow(depth - 1, seed + depth)
  seed % 3 == 0 ? Product.new(left, right) : Sum.new(left, right)
end

total = 0
400.times { |round| total += grow(12, round).value }
puts total
