# Always in lowest terms, with a positive denominator.
struct BigRational < Number
  include Loupe::BigNumber
  include Loupe::BigFraction

  getter numerator : BigInt
  getter denominator : BigInt

  def self.new(num : Int) : BigRational
    new(num, 1)
  end

  def self.new(num : Float::Primitive) : BigRational
    raise ArgumentError.new("Can only construct from a finite number") unless num.finite?
    new(BigInt.new(native: Loupe::Big.significand(num.to_f64))) << Loupe::Big.binary_exponent(num.to_f64)
  end

  def self.new(num : BigRational | BigDecimal | BigFloat) : BigRational
    num.to_big_r
  end

  def initialize(numerator : Int, denominator : Int)
    raise DivisionByZeroError.new if denominator == 0
    common = numerator.to_big_i.gcd(denominator) * denominator.sign
    @numerator = numerator.to_big_i // common
    @denominator = denominator.to_big_i // common
  end

  {% for operator in %w(+ -) %}
    def {{ operator.id }}(other : BigRational | Int) : BigRational
      right = other.to_big_r
      top = @numerator * right.denominator {{ operator.id }} right.numerator * @denominator
      BigRational.new(top, @denominator * right.denominator)
    end
  {% end %}

  def *(other : BigRational | Int) : BigRational
    right = other.to_big_r
    BigRational.new(@numerator * right.numerator, @denominator * right.denominator)
  end

  def /(other : Number) : BigRational
    self * other.to_big_r.inv
  end

  def //(other : BigRational | Int) : BigRational
    (self / other).floor
  end

  def %(other : BigRational | Int) : BigRational
    self - self // other * other
  end

  def tdiv(other : BigRational | Int) : BigRational
    (self / other).trunc
  end

  def remainder(other : BigRational | Int) : BigRational
    self - tdiv(other) * other
  end

  def **(other : Int) : BigRational
    other < 0 ? inv ** -other : BigRational.new(@numerator ** other, @denominator ** other)
  end

  def <<(other : Int) : BigRational
    other < 0 ? BigRational.new(@numerator, @denominator << -other) : BigRational.new(@numerator << other, @denominator)
  end

  def >>(other : Int) : BigRational
    self << -other.to_i64
  end

  def - : BigRational
    BigRational.new(-@numerator, @denominator)
  end

  def inv : BigRational
    BigRational.new(@denominator, @numerator)
  end

  def <=>(other : Int | BigRational | BigDecimal | BigFloat) : Int32
    right = other.to_big_r
    @numerator * right.denominator <=> right.numerator * @denominator
  end

  def to_f64 : Float64
    Loupe::Big.ratio_to_float(@numerator.__native, @denominator.__native)
  end

  def to_big_r : BigRational
    self
  end

  def to_s(base : Int) : String
    @denominator == 1 ? @numerator.to_s(base) : "#{@numerator.to_s(base)}/#{@denominator.to_s(base)}"
  end

  def to_s : String
    to_s(10)
  end

  def to_s(io : IO, base : Int) : Nil
    io << to_s(base)
  end

  def format(io : IO, separator = '.', delimiter = ',', decimal_places : Int? = nil, *,
             group : Int = 3, only_significant : Bool = false) : Nil
    io << format(separator, delimiter, decimal_places, group: group, only_significant: only_significant)
  end

  def format(separator = '.', delimiter = ',', decimal_places : Int? = nil, *,
             group : Int = 3, only_significant : Bool = false) : String
    {@numerator, @denominator}.join('/') do |part|
      part.format(separator, delimiter, decimal_places, group: group, only_significant: only_significant)
    end
  end

  def __floor : BigInt
    @numerator // @denominator
  end

  def __ceil : BigInt
    -(-@numerator // @denominator)
  end

  def __trunc : BigInt
    @numerator.tdiv(@denominator)
  end

  def __round_away : BigInt
    (@numerator * 2 + @denominator * sign).tdiv(@denominator * 2)
  end

  def __round_even : BigInt
    nearest = __round_away
    @denominator == 2 && nearest.odd? ? nearest - sign : nearest
  end
end
