require "../numbers/number"
require "../numbers/int"
require "../numbers/float"

struct Int
  {% for operator in %w(+ - *) %}
    @[Primitive({{ "core." + operator }})]
    def {{ operator.id }}(other : Int::Primitive) : self
    end

    @[Primitive({{ "core." + operator }})]
    def {{ operator.id }}(other : Float64) : Float64
    end

    @[Primitive({{ "core." + operator }})]
    def {{ operator.id }}(other : Float32) : Float32
    end
  {% end %}

  {% for operator in %w(&+ &- &* // % & | ^ << >> tdiv remainder) %}
    @[Primitive({{ "core." + operator }})]
    def {{ operator.id }}(other : Int::Primitive) : self
    end
  {% end %}

  {% for name, operator in {unsafe_shl: "<<", unsafe_shr: ">>", unsafe_div: "tdiv", unsafe_mod: "remainder"} %}
    @[Primitive({{ "core." + operator }})]
    def {{ name }}(other : Int::Primitive) : self
    end
  {% end %}

  @[Primitive("core.~")]
  def ~ : self
  end

  @[Primitive("core.convert!")]
  def unsafe_chr : Char
  end
end

struct Float
  {% for operator in %w(+ - * /) %}
    @[Primitive({{ "core." + operator }})]
    def {{ operator.id }}(other : Number::Primitive) : self
    end
  {% end %}
end

struct Float32
  @[Primitive("core./")]
  def /(other : Float64) : Float64
  end
end

{% for type in %w(Int8 Int16 Int32 Int64 Int128 Float32 Float64) %}
  struct {{ type.id }}
    @[Primitive("core.negate")]
    def - : self
    end
  end
{% end %}

{% for family in %w(Int Float) %}
  struct {{ family.id }}
    {% for operator in %w(== != < <= > >=) %}
      @[Primitive({{ "core." + operator }})]
      def {{ operator.id }}(other : Number::Primitive) : Bool
      end
    {% end %}

    {% for suffix, type in {
                             i: Int32, i8: Int8, i16: Int16, i32: Int32, i64: Int64, i128: Int128,
                             u: UInt32, u8: UInt8, u16: UInt16, u32: UInt32, u64: UInt64, u128: UInt128,
                             f: Float64, f32: Float32, f64: Float64,
                           } %}
      @[Primitive("core.convert")]
      def to_{{ suffix }} : {{ type }}
      end

      @[Primitive("core.convert!")]
      def to_{{ suffix }}! : {{ type }}
      end
    {% end %}
  end
{% end %}
