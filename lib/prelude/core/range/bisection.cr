struct Range(B, E)
  def bsearch(& : B | E -> _)
    Loupe.bisect(@begin, @end, @exclusive) { |value| yield value }
  end
end

# Each finds the least value for which the block holds, given that it holds for all greater ones.
module Loupe
  def self.bisect(low : Int, high : Int, exclusive, &)
    return if exclusive ? high <= low : high < low
    high = low - low + (exclusive ? high - 1 : high)
    found = nil
    while true
      # The mean, rounded down, without a sum that could overflow.
      middle = (low >> 1) + (high >> 1) + (low & high & 1)
      if yield middle
        found = middle
        return found if middle == low
        high = middle - 1
      else
        return found if middle == high
        low = middle + 1
      end
    end
  end

  # Floats are searched by rank, which takes at most 64 steps wherever the answer lies.
  def self.bisect(low : Float32, high : Float32, exclusive, &)
    rank = Loupe.bisect(float_rank(low), float_rank(high), exclusive) { |middle| yield float32_at(middle) }
    float32_at(rank) if rank
  end

  def self.bisect(low : Number, high : Number, exclusive, &)
    rank = Loupe.bisect(float_rank(low.to_f), float_rank(high.to_f), exclusive) { |middle| yield float64_at(middle) }
    float64_at(rank) if rank
  end

  # How many floats of its type lie between zero and the value, with the value's sign.
  @[Primitive("range.float_rank")]
  def self.float_rank(value : Float) : Int64
  end

  @[Primitive("range.float_at")]
  def self.float32_at(rank : Int64) : Float32
  end

  @[Primitive("range.float_at")]
  def self.float64_at(rank : Int64) : Float64
  end
end
