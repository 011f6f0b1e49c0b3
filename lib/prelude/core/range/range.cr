require "../enumerable/enumerable"
require "../iterator/iterable"

struct Range(B, E)
  include Enumerable(B)
  include Iterable(B)

  def initialize(@begin : B, @end : E, @exclusive : Bool = false)
  end

  def begin : B
    @begin
  end

  def end : E
    @end
  end

  def exclusive? : Bool
    @exclusive
  end

  def excludes_end? : Bool
    @exclusive
  end

  def ==(other : Range)
    @begin == other.begin && @end == other.end && @exclusive == other.excludes_end?
  end

  def hash(hasher)
    @exclusive.hash(@end.hash(@begin.hash(hasher)))
  end

  def clone
    Range(B, E).new(@begin.clone, @end.clone, @exclusive)
  end

  def includes?(value) : Bool
    low = @begin
    high = @end
    (low.nil? || value >= low) && (high.nil? || (@exclusive ? value < high : value <= high))
  end

  def covers?(value)
    includes?(value)
  end

  def ===(value)
    includes?(value)
  end

  def to_s(io : IO) : Nil
    @begin.inspect(io) unless @begin.nil?
    io << (@exclusive ? "..." : "..")
    @end.inspect(io) unless @end.nil?
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def size : Int32
    low = @begin
    high = @end
    raise ArgumentError.new("Can't calculate size of an open range") if low.nil? || high.nil?
    if low.is_a?(Int) && high.is_a?(Int)
      return 0 if high < low
      (low < 0 ? high.to_i128 - low : high - low).to_i + (@exclusive ? 0 : 1)
    else
      count { true }
    end
  end

  def sum(initial)
    low = @begin
    high = @end
    if initial.is_a?(Int) && low.is_a?(Int) && high.is_a?(Int)
      initial + Loupe.series(initial - initial, low, high, @exclusive)
    else
      sum(initial) { |element| element }
    end
  end

  def sample(random : Random? = nil)
    low = @begin
    high = @end
    raise ArgumentError.new("Can't sample an open range") if low.nil? || high.nil?
    Loupe.sample_between(random, low, high, @exclusive)
  end

  def sample(n : Int, random : Random? = nil)
    raise ArgumentError.new("Can't sample an open range") if @begin.nil? || @end.nil?
    n == 1 && !empty? ? [sample(random)] : super
  end
end

module Loupe
  # The sum of consecutive integers, in the type of `zero`. Halving comes first, so that only a true overflow raises.
  def self.series(zero, low, high, exclusive)
    return zero if exclusive ? high <= low : high < low
    count = zero + high - low + (exclusive ? 0 : 1)
    count.even? ? count // 2 * (count - 1 + low + low) : count * (count // 2 + low)
  end

  def self.sample_between(random, low : Number, high : Number, exclusive)
    Loupe.draw(random, Range.new(low, high, exclusive))
  end

  def self.sample_between(random, low, high, exclusive)
    Loupe.sample_one(Range.new(low, high, exclusive), random)
  end
end
