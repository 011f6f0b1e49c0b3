# A character as a digit.
struct Char
  def to_i(base : Int = 10) : Int32
    value = __digit(base)
    raise ArgumentError.new("Invalid integer: #{self}") if value < 0
    value
  end

  def to_i?(base : Int = 10) : Int32?
    value = __digit(base)
    value < 0 ? nil : value
  end

  {% for suffix, type in {
                           i8: Int8, i16: Int16, i32: Int32, i64: Int64, i128: Int128,
                           u8: UInt8, u16: UInt16, u32: UInt32, u64: UInt64, u128: UInt128,
                         } %}
    def to_{{suffix}}(base : Int = 10) : {{type}}
      to_i(base).to_{{suffix}}
    end

    def to_{{suffix}}?(base : Int = 10) : {{type}}?
      to_i?(base).try(&.to_{{suffix}})
    end
  {% end %}

  {% for suffix, type in {f: Float64, f32: Float32, f64: Float64} %}
    def to_{{suffix}} : {{type}}
      to_i.to_{{suffix}}
    end

    def to_{{suffix}}? : {{type}}?
      to_i?.try(&.to_{{suffix}})
    end
  {% end %}

  # Gives -1 for a character that is no digit.
  @[Primitive("char.digit_value")]
  private def __digit(base : Int) : Int32; end
end
