struct BigInt < Int
  include Loupe::BigNumber

  def self.new : BigInt
    new(0)
  end

  def self.new(str : String, base : Int32 = 10) : BigInt
    new(native: Loupe::Big.parse(str, base))
  end

  def self.new(num : Int::Primitive) : BigInt
    new(native: Loupe::Big.from(num))
  end

  def self.new(num : Float::Primitive) : BigInt
    raise ArgumentError.new("Can only construct from a finite number") unless num.finite?
    new(native: Loupe::Big.from(num))
  end

  def self.new(num : BigInt | BigRational | BigDecimal | BigFloat) : BigInt
    num.to_big_i
  end

  def initialize(*, @native : LoupeNative)
  end

  def __native : LoupeNative
    @native
  end

  {% for operator, name in {
                             "+" => "add", "&+" => "add", "-" => "subtract", "&-" => "subtract",
                             "*" => "multiply", "&*" => "multiply", "**" => "power", "//" => "quotient",
                             "%" => "modulo", "tdiv" => "truncated_quotient", "remainder" => "remainder",
                             "gcd" => "gcd", "<<" => "shift_left", ">>" => "shift_right",
                             "&" => "and", "|" => "or", "^" => "xor",
                           } %}
    def {{ operator.id }}(other : Int) : BigInt
      BigInt.new(native: Loupe::Big.{{ name.id }}(@native, other.__native))
    end
  {% end %}

  def /(other : Int | Float) : BigFloat
    to_big_f / other
  end

  def - : BigInt
    BigInt.new(0) - self
  end

  def ~ : BigInt
    self ^ -1
  end

  def <=>(other : Int) : Int32
    Loupe::Big.compare(@native, other.__native)
  end

  def lcm(other : Int) : BigInt
    zero? || other.zero? ? BigInt.new(0) : (self // gcd(other) * other).abs
  end

  def factorial : BigInt
    raise ArgumentError.new("Factorial not defined for negative values") if self < 0
    (2..to_i32).reduce(BigInt.new(1)) { |product, factor| product * factor }
  end

  def divisible_by?(number : Int) : Bool
    number.zero? ? zero? : remainder(number).zero?
  end

  def bit(bit : Int) : Int32
    bit < 0 ? 0 : ((self >> bit) & 1).to_i32
  end

  def bit_length : Int32
    Math.max(Loupe::Big.bit_length(abs.__native), 1)
  end

  def popcount : UInt64
    negative? ? UInt64::MAX : Loupe::Big.popcount(@native)
  end

  def trailing_zeros_count : UInt64
    zero? ? UInt64::MAX : Loupe::Big.trailing_zeros_count(@native)
  end

  def chr : Char
    to_i32.chr
  end

  def hash(hasher)
    Loupe::Big.mix(hasher, @native)
  end

  def to_s : String
    __in_base(10, 1, false)
  end

  def to_f64 : Float64
    Loupe::Big.ratio_to_float(@native, Loupe::Big.from(1))
  end

  def to_big_i : BigInt
    self
  end

  private def __in_base(base : Int32, precision : Int32, upcase : Bool) : String
    Loupe::Big.in_base(@native, base, precision, upcase)
  end

  private def __digits(base : Int32) : Array(Int32)
    Loupe::Big.digits(@native, base)
  end
end

struct Int
  def __native : LoupeNative
    Loupe::Big.from(self)
  end
end

module Math
  def isqrt(value : BigInt) : BigInt
    BigInt.new(native: Loupe::Big.isqrt(value.__native))
  end
end

module Random
  def rand(max : BigInt) : BigInt
    raise ArgumentError.new("Invalid bound for rand: #{max}") unless max > 0
    size = max.bit_length
    loop do
      words = Array.new((size + 31) // 32) { next_int.to_u32! }
      draw = BigInt.from_digits(words, 4294967296) >> (-size % 32)
      return draw if draw < max
    end
  end

  def rand(range : Range(BigInt, BigInt)) : BigInt
    count = range.end - range.begin + (range.exclusive? ? 0 : 1)
    raise ArgumentError.new("Invalid range for rand: #{range}") unless count > 0
    range.begin + rand(count)
  end
end
