module Random
  DEFAULT = PCG32.new

  def self.new
    PCG32.new
  end

  def self.new(seed, sequence = 0_u64)
    PCG32.new(seed.to_u64, sequence.to_u64)
  end

  def self.rand : Float64
    DEFAULT.rand
  end

  def self.rand(x)
    DEFAULT.rand(x)
  end

  def self.next_bool : Bool
    DEFAULT.next_bool
  end

  def self.next_int : Int32
    DEFAULT.next_int
  end

  def self.split : Random
    DEFAULT.split
  end

  abstract def next_u

  def new_seed
    raise NotImplementedError.new("#{self.class}#new_seed")
  end

  def split : self
    dup.tap { |copy| split_internal(copy) }
  end

  def split_internal(other : self) : Nil
    raise NotImplementedError.new("#{self.class}#split")
  end

  def next_bool : Bool
    next_u.odd?
  end

  def next_int : Int32
    __bits(32).to_i32!
  end

  def next_float : Float64
    __fraction_bits / 9007199254740991.0
  end

  def rand : Float64
    next_float
  end

  def rand(max : Int) : Int
    raise ArgumentError.new("Invalid bound for rand: #{max}") unless max > 0
    __up_to(max - 1)
  end

  def rand(max : Float64) : Float64
    raise ArgumentError.new("Invalid bound for rand: #{max}") unless max > 0
    __fraction_bits / 9007199254740992.0 * max
  end

  def rand(max : Float32) : Float32
    raise ArgumentError.new("Invalid bound for rand: #{max}") unless max > 0
    __up_to(16777215).to_f32 / 16777216_f32 * max
  end

  def rand(range : Range(Int, Int)) : Int
    first, last = range.begin, range.end
    raise ArgumentError.new("Invalid range for rand: #{range}") if last < first || (range.exclusive? && last == first)
    span = first.class.new(range.exclusive? ? last - 1 : last).to_unsigned! &- first.to_unsigned!
    span == ~span.class.zero ? first.class.new!(__up_to(span)) : first &+ __up_to(span)
  end

  def rand(range : Range(Float, Float)) : Float
    first, last = range.begin, range.end
    raise ArgumentError.new("Invalid range for rand: #{range}") unless range.exclusive? ? first < last : first <= last
    first + (range.exclusive? ? rand(last - first) : next_float * (last - first))
  end

  {% for type in %w(Int8 Int16 Int32 Int64 Int128 UInt8 UInt16 UInt32 UInt64 UInt128) %}
    def rand(type : {{ type.id }}.class) : {{ type.id }}
      bytes = random_bytes((~type.zero).popcount // 8)
      type.new!(bytes.to_a.reverse.reduce(0_u128) { |total, byte| (total << 8) | byte })
    end
  {% end %}

  def rand(type : StaticArray(T, N).class) forall T, N
    type.new { rand(T) }
  end

  # Uniform in `0..last`. Draws that would favour small results are thrown away.
  private def __up_to(last : Int)
    word = next_u
    top = ~(word ^ word)
    return __wide_up_to(last, word) if last > top
    return last.class.new!(word) if last == top
    count = top.class.new!(last) + 1
    while word - word % count > top - last
      word = next_u
    end
    last.class.new!(word % count)
  end

  private def __wide_up_to(last : Int, first_word : Int)
    width = (~(first_word ^ first_word)).bit_length
    size = (last.bit_length + width - 1) // width * width
    top = UInt128::MAX >> (128 - size)
    draw = (first_word.to_u128 << (size - width)) | __bits(size - width)
    return last.class.new!(draw) if last == top
    count = last.to_u128 + 1
    while draw - draw % count > top - last
      draw = __bits(size)
    end
    last.class.new!(draw % count)
  end

  # Whole words, the first one highest, until there are at least *count* bits.
  private def __bits(count : Int32) : UInt128
    total = 0_u128
    while count > 0
      word = next_u
      width = (~(word ^ word)).bit_length
      total = (total << width) | word
      count -= width
    end
    total
  end

  # A whole number of 53 bits.
  private def __fraction_bits : Float64
    (__bits(53) & 9007199254740991_u64).to_f64
  end
end

def rand : Float64
  Random::DEFAULT.rand
end

def rand(x)
  Random::DEFAULT.rand(x)
end
