# Parsing numbers. Each primitive learns the type, and whether to raise or give nil, from its own return type.
class String
  {% for suffix, type in {
                           i: Int32, i8: Int8, i16: Int16, i32: Int32, i64: Int64, i128: Int128,
                           u8: UInt8, u16: UInt16, u32: UInt32, u64: UInt64, u128: UInt128,
                         } %}
    {% for mark in ["", "?"] %}
      def to_{{suffix}}{{mark.id}}(base : Int, whitespace : Bool = true, underscore : Bool = false,
                                   prefix : Bool = false, strict : Bool = true,
                                   leading_zero_is_octal : Bool = false) : {{type}}{{mark.id}}
        __to_{{suffix}}{{mark.id}}(base, whitespace, underscore, prefix, strict, leading_zero_is_octal)
      end

      def to_{{suffix}}{{mark.id}}(**options) : {{type}}{{mark.id}}
        to_{{suffix}}{{mark.id}}(10, **options)
      end

      # The usual call, spared the passing of six defaults.
      @[Primitive("string.to_decimal")]
      def to_{{suffix}}{{mark.id}} : {{type}}{{mark.id}}
      end

      @[Primitive("string.to_integer")]
      private def __to_{{suffix}}{{mark.id}}(base : Int, whitespace : Bool, underscore : Bool, prefix : Bool,
                                             strict : Bool, octal : Bool) : {{type}}{{mark.id}}
      end
    {% end %}

    def to_{{suffix}}(base : Int = 10, whitespace : Bool = true, underscore : Bool = false, prefix : Bool = false,
                      strict : Bool = true, leading_zero_is_octal : Bool = false, &)
      __to_{{suffix}}?(base, whitespace, underscore, prefix, strict, leading_zero_is_octal) || yield
    end
  {% end %}

  {% for suffix, type in {f: Float64, f32: Float32, f64: Float64} %}
    {% for mark in ["", "?"] %}
      def to_{{suffix}}{{mark.id}}(whitespace : Bool = true, strict : Bool = true) : {{type}}{{mark.id}}
        __to_{{suffix}}{{mark.id}}(whitespace, strict)
      end

      @[Primitive("string.to_float")]
      private def __to_{{suffix}}{{mark.id}}(whitespace : Bool, strict : Bool) : {{type}}{{mark.id}}
      end
    {% end %}
  {% end %}
end
