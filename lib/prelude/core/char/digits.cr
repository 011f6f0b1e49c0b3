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

  {% for suffix in %w(i8 i16 i32 i64 i128 u8 u16 u32 u64 u128) %}
    def to_{{suffix.id}}(base : Int = 10)
      to_i(base).to_{{suffix.id}}
    end

    def to_{{suffix.id}}?(base : Int = 10)
      to_i?(base).try(&.to_{{suffix.id}})
    end
  {% end %}

  {% for suffix in %w(f f32 f64) %}
    def to_{{suffix.id}}
      to_i.to_{{suffix.id}}
    end

    def to_{{suffix.id}}?
      to_i?.try(&.to_{{suffix.id}})
    end
  {% end %}

  # Gives -1 for a character that is no digit.
  @[Primitive("char.digit_value")]
  private def __digit(base : Int) : Int32; end
end
