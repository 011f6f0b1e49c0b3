class InvalidBigDecimalException < Exception
  def initialize(big_decimal_str : String, reason : String)
    super("Invalid BigDecimal: #{big_decimal_str} (#{reason})")
  end
end

# The number `value / 10 ** scale`.
struct BigDecimal < Number
  include Loupe::BigNumber
  include Loupe::BigFraction

  DEFAULT_PRECISION = 100_u64

  getter value : BigInt
  getter scale : UInt64

  def self.new(str : String) : BigDecimal
    text = str.delete('_')
    raise InvalidBigDecimalException.new(str, "Zero size") if text.empty?
    parts = text.match(/\A([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?\z/)
    raise InvalidBigDecimalException.new(str, "Unexpected character") unless parts
    fraction = parts[3]? || ""
    value = BigInt.new(parts[1] + parts[2] + fraction)
    scale = fraction.size - (parts[4]? || "0").to_i32
    scale < 0 ? new(value * BigInt.new(10) ** -scale) : new(value, scale)
  end

  def self.new(num : Float) : BigDecimal
    raise ArgumentError.new("Can only construct from a finite number") unless num.finite?
    new(num.to_s)
  end

  def self.new(num : BigRational) : BigDecimal
    new(num.numerator).div(new(num.denominator), Math.max(DEFAULT_PRECISION, num.denominator.trailing_zeros_count))
  end

  def self.new(num : BigDecimal) : BigDecimal
    num
  end

  def initialize(num : Int = 0, scale : Int = 0)
    @value = num.to_big_i
    @scale = scale.to_u64
  end

  {% for operator in %w(+ - %) %}
    def {{ operator.id }}(other : Number) : BigDecimal
      right = other.to_big_d
      scale = Math.max(@scale, right.scale)
      BigDecimal.new(value_at(scale) {{ operator.id }} right.value_at(scale), scale)
    end
  {% end %}

  def *(other : Number) : BigDecimal
    right = other.to_big_d
    BigDecimal.new(@value * right.value, @scale + right.scale)
  end

  def /(other : Number) : BigDecimal
    div(other.to_big_d)
  end

  # A quotient that does not end is cut *precision* places after the dividend's own.
  def div(other : BigDecimal, precision : Int = DEFAULT_PRECISION) : BigDecimal
    divisor = other.trimmed
    scale = Math.max(@scale + precision, divisor.scale)
    BigDecimal.new(value_at(scale).tdiv(divisor.value), scale - divisor.scale).trimmed
  end

  def **(other : Int) : BigDecimal
    other < 0 ? (to_big_r ** other).to_big_d : BigDecimal.new(@value ** other, @scale * other)
  end

  def - : BigDecimal
    BigDecimal.new(-@value, @scale)
  end

  def <=>(other : Int | BigRational | BigDecimal | BigFloat) : Int32
    to_big_r <=> other
  end

  def scale_to(new_scale : BigDecimal) : BigDecimal
    BigDecimal.new(value_at(new_scale.scale), new_scale.scale)
  end

  def to_f64 : Float64
    to_s.to_f64
  end

  def to_big_r : BigRational
    BigRational.new(@value, BigInt.new(10) ** @scale)
  end

  def to_s : String
    Loupe::Big.decimal_text(@value.__native, -@scale.to_i32)
  end

  protected def value_at(scale : UInt64) : BigInt
    shift = scale.to_i64 - @scale
    shift < 0 ? @value.tdiv(BigInt.new(10) ** -shift) : @value * BigInt.new(10) ** shift
  end

  # Without zeros at the end of the fraction.
  protected def trimmed : BigDecimal
    value, scale = @value, @scale
    while scale > 0 && value.divisible_by?(10)
      value, scale = value // 10, scale - 1
    end
    BigDecimal.new(value, scale)
  end
end
