module Enumerable(T)
  def sample(n : Int, random : Random? = nil) : Array(T)
    raise ArgumentError.new("Can't sample negative number of elements") if n < 0
    reservoir = Array(T).new
    return reservoir if n == 0
    each_with_index do |element, seen|
      if seen < n
        reservoir << element
      else
        place = Loupe.draw(random, seen + 1)
        reservoir[place] = element if place < n
      end
    end
    reservoir.shuffle!(random)
  end

  def sample(random : Random? = nil) : T
    Loupe.sample_one(self, random)
  end
end

module Loupe
  # Needs one pass and no size: the nth element replaces the choice with a chance of one in n.
  def self.sample_one(elements, random)
    chosen = Unset
    elements.each_with_index { |element, seen| chosen = element if seen == 0 || Loupe.draw(random, seen + 1) == 0 }
    chosen.is_a?(Unset.class) ? raise(IndexError.new("Can't sample empty collection")) : chosen
  end

  def self.draw(random : Nil, limit)
    ::rand(limit)
  end

  def self.draw(random : Random, limit)
    random.rand(limit)
  end
end
