struct Complex
  getter real : Float64
  getter imag : Float64

  def self.new(c : Complex)
    c
  end

  def self.zero : Complex
    new(0, 0)
  end

  def self.additive_identity : self
    zero
  end

  def self.multiplicative_identity : self
    new(1, 0)
  end

  def initialize(real : Number, imag : Number = 0)
    @real = real.to_f64
    @imag = imag.to_f64
  end

  def ==(other : Complex)
    @real == other.real && @imag == other.imag
  end

  def ==(other : Number)
    @real == other && @imag == 0
  end

  def ==(other)
    false
  end

  def hash(hasher)
    @imag == 0 ? hasher.number(@real) : hasher.number(@real).number(@imag)
  end

  def zero? : Bool
    self == 0
  end

  {% for operator in %w(+ -) %}
    def {{ operator.id }}(other : Complex) : Complex
      Complex.new(@real {{ operator.id }} other.real, @imag {{ operator.id }} other.imag)
    end

    def {{ operator.id }}(other : Number) : Complex
      Complex.new(@real {{ operator.id }} other, @imag)
    end

    def {{ operator.id }} : Complex
      Complex.new({{ operator.id }}@real, {{ operator.id }}@imag)
    end
  {% end %}

  {% for operator in %w(* /) %}
    def {{ operator.id }}(other : Number) : Complex
      Complex.new(@real {{ operator.id }} other, @imag {{ operator.id }} other)
    end
  {% end %}

  def *(other : Complex) : Complex
    Complex.new(@real * other.real - @imag * other.imag, @real * other.imag + @imag * other.real)
  end

  # Smith's method: scaling by the divisor's larger part keeps the products from overflowing.
  def /(other : Complex) : Complex
    return Complex.new(@imag, -@real) / Complex.new(other.imag, -other.real) if other.real.abs < other.imag.abs
    ratio = other.imag / other.real
    Complex.new(@real + @imag * ratio, @imag - @real * ratio) / (other.real + other.imag * ratio)
  end

  def abs : Float64
    Math.hypot(@real, @imag)
  end

  def abs2 : Float64
    @real * @real + @imag * @imag
  end

  def sign : Complex
    zero? ? self : self / abs
  end

  def phase : Float64
    Math.atan2(@imag, @real)
  end

  def polar : {Float64, Float64}
    {abs, phase}
  end

  def conj : Complex
    Complex.new(@real, -@imag)
  end

  def inv : Complex
    conj / abs2
  end

  def round(digits = 0) : Complex
    Complex.new(@real.round(digits), @imag.round(digits))
  end

  def to_c
    self
  end

  def to_f64 : Float64
    raise Exception.new("Complex number with non-zero imaginary part can't be converted to real number") if @imag != 0
    @real
  end

  {% for suffix in %w(f f32 i i8 i16 i32 i64 i128 u8 u16 u32 u64 u128) %}
    def to_{{ suffix.id }}
      to_f64.to_{{ suffix.id }}
    end
  {% end %}

  def to_s(io : IO) : Nil
    io << @real << (@imag.sign_bit < 0 ? " - " : " + ") << @imag.abs << "i"
  end

  def inspect(io : IO) : Nil
    io << "(" << self << ")"
  end

  def clone
    self
  end
end

struct Number
  def to_c : Complex
    Complex.new(self, 0)
  end

  def i : Complex
    Complex.new(0, self)
  end

  def cis : Complex
    Complex.new(Math.cos(self), Math.sin(self))
  end

  def ==(other : Complex)
    other == self
  end

  def +(other : Complex) : Complex
    other + self
  end

  def -(other : Complex) : Complex
    -other + self
  end

  def *(other : Complex) : Complex
    other * self
  end

  def /(other : Complex) : Complex
    other.inv * self
  end
end

module Math
  def exp(value : Complex) : Complex
    value.imag.cis * exp(value.real)
  end

  def log(value : Complex) : Complex
    Complex.new(log(value.abs), value.phase)
  end

  def log2(value : Complex) : Complex
    log(value) / LOG2
  end

  def log10(value : Complex) : Complex
    log(value) / LOG10
  end

  # The larger part of the root is found first, since its formula subtracts nothing.
  def sqrt(value : Complex) : Complex
    return Complex.new(0, value.imag) if value.zero?
    larger = sqrt((value.abs + value.real.abs) / 2)
    smaller = value.imag.abs / (2 * larger)
    real, imag = value.real < 0 ? {smaller, larger} : {larger, smaller}
    Complex.new(real, copysign(imag, value.imag))
  end
end
