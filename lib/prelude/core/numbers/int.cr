struct Int
  alias Signed = Int8 | Int16 | Int32 | Int64 | Int128
  alias Unsigned = UInt8 | UInt16 | UInt32 | UInt64 | UInt128
  alias Primitive = Signed | Unsigned

  def /(other : Int::Primitive | Float64) : Float64
    to_f64 / other.to_f64
  end

  def /(other : Float32) : Float32
    to_f32 / other
  end

  def fdiv(other) : Float64
    (to_f64 / other).to_f64
  end

  def modulo(other)
    self % other
  end

  def tdivmod(other : Int)
    {tdiv(other), remainder(other)}
  end

  def <=>(other : Int) : Int32
    self < other ? -1 : (self > other ? 1 : 0)
  end

  def ===(char : Char)
    self == char.ord
  end

  @[Primitive("int.abs")]
  def abs : self
  end

  @[Primitive("int.pow")]
  def **(exponent : Int::Primitive) : self
  end

  def **(exponent : Float) : Float64
    to_f64 ** exponent
  end

  @[Primitive("int.wrapping_pow")]
  def &**(exponent : Int::Primitive) : self
  end

  def gcd(other : self) : self
    __gcd(other)
  end

  def lcm(other : Int)
    (self // __gcd(other) * other).abs
  end

  @[Primitive("int.gcd")]
  private def __gcd(other : Int::Primitive) : self
  end

  def divisible_by?(num) : Bool
    remainder(num) == 0
  end

  def even? : Bool
    self & 1 == 0
  end

  def odd? : Bool
    self & 1 != 0
  end

  def integer? : Bool
    true
  end

  def succ : self
    self + 1
  end

  def pred : self
    self - 1
  end

  @[Primitive("int.chr")]
  def chr : Char
  end

  def times(&) : Nil
    index = self - self
    while index < self
      yield index
      index += 1
    end
  end

  def upto(to, &) : Nil
    value = self
    while value <= to
      yield value
      # The type's maximum is a valid end, and has no successor.
      break if value == to
      value += 1
    end
  end

  def downto(to, &) : Nil
    value = self
    while value >= to
      yield value
      break if value == to
      value -= 1
    end
  end

  def to(to, &) : Nil
    step(to: to) { |value| yield value }
  end

  def clone
    self
  end
end
