# The primitives that take any Int can only read one of fixed width, so a BigInt is narrowed before it gets there.
class String
  {% for name in %w([] * __unit_of_offset) %}
    def {{ name.id }}(index : BigInt)
      self.{{ name.id }}(index.to_i64)
    end
  {% end %}

  {% for name in %w([] []?) %}
    {% for types in [%w(BigInt BigInt), %w(BigInt Int::Primitive), %w(Int::Primitive BigInt)] %}
      def {{ name.id }}(start : {{ types[0].id }}, count : {{ types[1].id }})
        self.{{ name.id }}(start.to_i64, count.to_i64)
      end
    {% end %}
  {% end %}

  {% for name in %w(__find_char __find_byte) %}
    private def {{ name.id }}(index : BigInt)
      {{ name.id }}(index.to_i64)
    end
  {% end %}

  {% for name in %w(__index __rindex) %}
    private def {{ name.id }}(search : Char | String, offset : BigInt)
      {{ name.id }}(search, offset.to_i64)
    end
  {% end %}
end

struct Char
  def +(other : BigInt) : Char
    self + other.to_i64
  end
end

class Array(T)
  def __check_size(size : BigInt) : Nil
    __check_size(size.to_i64)
  end
end

module Loupe::Stream
  {% for name in %w(seek truncate) %}
    def self.{{ name.id }}(stream : LoupeNative, position : BigInt) : Nil
      {{ name.id }}(stream, position.to_i64)
    end
  {% end %}
end
