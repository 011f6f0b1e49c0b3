struct Int
  @[Primitive("int.to_s")]
  def to_s : String
  end

  def to_s(base : Int, *, precision : Int = 1, upcase : Bool = false) : String
    __in_base(base.to_i32, precision.to_i32, upcase)
  end

  def to_s(*, precision : Int, upcase : Bool = false) : String
    __in_base(10, precision.to_i32, upcase)
  end

  def to_s(*, upcase : Bool) : String
    to_s
  end

  def to_s(io : IO) : Nil
    io << to_s
  end

  def to_s(io : IO, base : Int, *, precision : Int = 1, upcase : Bool = false) : Nil
    io << to_s(base, precision: precision, upcase: upcase)
  end

  def to_s(io : IO, *, precision : Int, upcase : Bool = false) : Nil
    io << to_s(precision: precision)
  end

  def inspect : String
    to_s
  end

  def digits(base = 10) : Array(Int32)
    __digits(base.to_i32)
  end

  # The first digit is the least significant.
  def self.from_digits(digits : Enumerable(Int), base : Int = 10) : self
    raise ArgumentError.new("Invalid base #{base}") if base < 2
    digits.to_a.reverse.reduce(zero) do |total, digit|
      raise ArgumentError.new("Invalid digit #{digit}") if digit < 0
      raise ArgumentError.new("Invalid digit #{digit} for base #{base}") if digit >= base
      total * base + digit
    end
  end

  @[Primitive("int.in_base")]
  private def __in_base(base : Int32, precision : Int32, upcase : Bool) : String
  end

  @[Primitive("int.digits")]
  private def __digits(base : Int32) : Array(Int32)
  end
end
