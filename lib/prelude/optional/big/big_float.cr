# A binary fraction that keeps its precision in bits, and one spare word so that the printed digits are right.
struct BigFloat < Float
  include Loupe::BigNumber
  include Loupe::BigFraction

  @@default_precision = 64_u64

  def self.default_precision
    @@default_precision
  end

  def self.default_precision=(prec : Int) : Nil
    @@default_precision = (Math.max(prec.to_u64, 1_u64) + 63) // 64 * 64
  end

  def self.new(str : String) : BigFloat
    new(BigDecimal.new(str))
  rescue InvalidBigDecimalException
    raise ArgumentError.new("Invalid BigFloat: #{str.inspect}")
  end

  @value : BigRational
  @precision : Int32

  def initialize(num : Number = 0, precision : Int = BigFloat.default_precision)
    exact = num.to_big_r
    bits = (precision.to_i32 + 63) // 64 * 64
    shift = bits + 64 - exact.numerator.bit_length + exact.denominator.bit_length
    @value = (exact << shift).trunc >> shift
    @precision = bits
  end

  {% for operator in %w(+ - * / %) %}
    def {{ operator.id }}(other : Number) : BigFloat
      BigFloat.new(@value {{ operator.id }} other.to_big_r)
    end
  {% end %}

  def **(other : Int) : BigFloat
    return BigFloat.new(1) / self ** -other if other < 0
    return BigFloat.new(1) if other == 0
    half = self ** (other // 2)
    other.odd? ? half * half * self : half * half
  end

  def fdiv(other : Number) : BigFloat
    self / other
  end

  def - : BigFloat
    BigFloat.new(-@value, @precision)
  end

  def <=>(other : Int | BigRational | BigDecimal | BigFloat) : Int32
    @value <=> other
  end

  def finite? : Bool
    true
  end

  def to_f64 : Float64
    @value.to_f64
  end

  def to_big_r : BigRational
    @value
  end

  def to_s : String
    return "0.0" if zero?
    wanted = (@precision * Math.log10(2)).to_i32 + 2
    exponent = @value.numerator.abs.to_s.size - @value.denominator.to_s.size - wanted
    exponent += 1 if @value.abs >= 10.to_big_r ** (exponent + wanted)
    Loupe::Big.decimal_text((@value / 10.to_big_r ** exponent).__round_away.__native, exponent)
  end
end

module Math
  def sqrt(value : BigInt | BigRational | BigFloat) : BigFloat
    exact = value.to_big_r
    shift = BigFloat.default_precision.to_i32 + 64 + exact.denominator.bit_length
    BigFloat.new(isqrt((exact << 2 * shift).to_big_i).to_big_r >> shift)
  end
end
