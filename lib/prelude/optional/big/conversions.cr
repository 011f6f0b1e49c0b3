# What the four big types share. Each gives `to_big_i`, `to_big_r` and `to_f64`.
module Loupe::BigNumber
  macro included
    {% for suffix in %w(i i8 i16 i32 i64 i128 u u8 u16 u32 u64) %}
      def to_{{ suffix.id }}
        Loupe::Big.narrow(to_big_i.__native).to_{{ suffix.id }}
      end
    {% end %}

    {% for suffix in %w(i i8 i16 i32 i64 i128 u u8 u16 u32 u64 u128) %}
      def to_{{ suffix.id }}!
        Loupe::Big.low_bits(to_big_i.__native).to_{{ suffix.id }}!
      end
    {% end %}

    def to_u128 : UInt128
      whole = to_big_i
      raise OverflowError.new if whole < 0 || whole.bit_length > 128
      to_u128!
    end

    {% for suffix in %w(f f! f64!) %}
      def to_{{ suffix.id }} : Float64
        to_f64
      end
    {% end %}

    def to_f32 : Float32
      to_f64.to_f32
    end

    def to_f32! : Float32
      to_f64.to_f32!
    end

    {% for operator in %w(== < <= > >=) %}
      def {{ operator.id }}(other : Number) : Bool
        order = self <=> other
        order ? order {{ operator.id }} 0 : false
      end
    {% end %}

    def !=(other : Number) : Bool
      !(self == other)
    end

    def <=>(other : Float::Primitive) : Int32?
      return if other.nan?
      other.finite? ? to_big_r <=> other.to_big_r : -other.sign
    end

    def abs : self
      self < 0 ? -self : self
    end

    def to_s(io : IO) : Nil
      io << to_s
    end

    def inspect : String
      to_s
    end

    def clone : self
      self
    end
  end
end

# For the types with a fraction, which work through BigRational.
module Loupe::BigFraction
  macro included
    {% for method in %w(floor ceil trunc round_even round_away) %}
      def {{ method.id }} : self
        self.class.new(to_big_r.__{{ method.id }})
      end
    {% end %}

    def round(digits : Number, base = 10, *, mode : Number::RoundingMode = :ties_even) : self
      scale = base.to_big_r ** digits.to_i32
      self.class.new((to_big_r * scale).round(mode) / scale)
    end

    def to_big_i : BigInt
      to_big_r.__trunc
    end

    def integer? : Bool
      to_big_r.denominator == 1
    end

    def hash(hasher)
      integer? ? to_big_i.hash(hasher) : hasher.number(to_big_r.to_f64)
    end
  end
end
