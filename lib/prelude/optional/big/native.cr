# Operations on the JavaScript bigint inside a BigInt.
module Loupe::Big
  {% for name in %w(add subtract multiply shift_left shift_right power quotient modulo truncated_quotient remainder
                   and or xor gcd) %}
    @[Primitive({{ "big." + name }})]
    def self.{{ name.id }}(left : LoupeNative, right : LoupeNative) : LoupeNative
    end
  {% end %}

  {% for name, signature in {
                              from:                 "(value : Number::Primitive) : LoupeNative",
                              parse:                "(text : String, base : Int32) : LoupeNative",
                              narrow:               "(value : LoupeNative) : Int128",
                              low_bits:             "(value : LoupeNative) : Int128",
                              ratio_to_float:       "(numerator : LoupeNative, denominator : LoupeNative) : Float64",
                              significand:          "(value : Float64) : LoupeNative",
                              binary_exponent:      "(value : Float64) : Int32",
                              compare:              "(left : LoupeNative, right) : Int32",
                              isqrt:                "(value : LoupeNative) : LoupeNative",
                              bit_length:           "(value : LoupeNative) : Int32",
                              popcount:             "(value : LoupeNative) : UInt64",
                              trailing_zeros_count: "(value : LoupeNative) : UInt64",
                              in_base:              "(value : LoupeNative, base : Int32, width : Int32, upcase : Bool) : String",
                              digits:               "(value : LoupeNative, base : Int32) : Array(Int32)",
                              decimal_text:         "(value : LoupeNative, exponent : Int32) : String",
                            } %}
    @[Primitive({{ "big." + name.stringify }})]
    def self.{{ name }}{{ signature.id }}
    end
  {% end %}

  @[Primitive("big.hash")]
  def self.mix(hasher : Crystal::Hasher, value : LoupeNative) : Crystal::Hasher
  end
end
