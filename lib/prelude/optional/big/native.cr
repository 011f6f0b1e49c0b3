# Operations on the JavaScript bigint inside a BigInt.
module Loupe::Big
  {% for name in %w(add subtract multiply shift_left shift_right power quotient modulo truncated_quotient remainder
                   and or xor gcd) %}
    @[Primitive({{ "big." + name }})]
    def self.{{ name.id }}(left : LoupeNative, right : LoupeNative) : LoupeNative
    end
  {% end %}

  @[Primitive("big.from")]
  def self.from(value : Number::Primitive) : LoupeNative
  end

  @[Primitive("big.parse")]
  def self.parse(text : String, base : Int32) : LoupeNative
  end

  @[Primitive("big.narrow")]
  def self.narrow(value : LoupeNative) : Int128
  end

  @[Primitive("big.low_bits")]
  def self.low_bits(value : LoupeNative) : Int128
  end

  @[Primitive("big.ratio_to_float")]
  def self.ratio_to_float(numerator : LoupeNative, denominator : LoupeNative) : Float64
  end

  @[Primitive("big.significand")]
  def self.significand(value : Float64) : LoupeNative
  end

  @[Primitive("big.binary_exponent")]
  def self.binary_exponent(value : Float64) : Int32
  end

  @[Primitive("big.compare")]
  def self.compare(left : LoupeNative, right) : Int32
  end

  @[Primitive("big.isqrt")]
  def self.isqrt(value : LoupeNative) : LoupeNative
  end

  @[Primitive("big.bit_length")]
  def self.bit_length(value : LoupeNative) : Int32
  end

  @[Primitive("big.popcount")]
  def self.popcount(value : LoupeNative) : UInt64
  end

  @[Primitive("big.trailing_zeros_count")]
  def self.trailing_zeros_count(value : LoupeNative) : UInt64
  end

  @[Primitive("big.in_base")]
  def self.in_base(value : LoupeNative, base : Int32, width : Int32, upcase : Bool) : String
  end

  @[Primitive("big.digits")]
  def self.digits(value : LoupeNative, base : Int32) : Array(Int32)
  end

  @[Primitive("big.decimal_text")]
  def self.decimal_text(value : LoupeNative, exponent : Int32) : String
  end

  @[Primitive("big.hash")]
  def self.mix(hasher : Crystal::Hasher, value : LoupeNative) : Crystal::Hasher
  end
end
