{% begin %}
  {% unary = %w(sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 exp2 log log1p log2 log10
       sqrt cbrt erf erfc gamma lgamma logb) %}
  {% binary = {atan2: %w(y x), hypot: %w(value1 value2), copysign: %w(value1 value2)} %}

  # Each function computes in Float32 when all its operands are Float32, and otherwise in Float64.
  module Math
    extend self

    {% for name in unary %}
      def {{ name.id }}(value : Float32) : Float32
        value.__{{ name.id }}
      end

      def {{ name.id }}(value) : Float64
        value.to_f64.__{{ name.id }}
      end
    {% end %}

    {% for name, operands in binary %}
      {% left = operands[0].id %}
      {% right = operands[1].id %}
      def {{ name }}({{ left }} : Float32, {{ right }} : Float32) : Float32
        {{ left }}.__{{ name }}({{ right }})
      end

      def {{ name }}({{ left }}, {{ right }}) : Float64
        {{ left }}.to_f64.__{{ name }}({{ right }}.to_f64)
      end
    {% end %}

    {% for name in %w(besselj bessely) %}
      def {{ name.id }}(order, value)
        __float(value).__{{ name.id }}(order.to_i32)
      end

      {% for order in [0, 1] %}
        def {{ name.id }}{{ order }}(value)
          __float(value).__{{ name.id }}({{ order }})
        end
      {% end %}
    {% end %}

    {% for name in %w(ldexp scalbn scalbln) %}
      def {{ name.id }}(value, exp)
        __float(value).__ldexp(exp.to_i64)
      end
    {% end %}
  end

  struct Float
    {% for name in unary %}
      @[Primitive({{ "math." + name }})]
      def __{{ name.id }} : self
      end
    {% end %}

    {% for name in %w(atan2 hypot copysign besselj bessely ldexp) %}
      @[Primitive({{ "math." + name }})]
      def __{{ name.id }}(operand) : self
      end
    {% end %}

    @[Primitive("math.fma")]
    def __fma(factor, addend) : self
    end

    @[Primitive("math.ilogb")]
    def __ilogb : Int32
    end
  end
{% end %}

module Math
  PI    =  3.141592653589793
  TAU   =  6.283185307179586
  E     =  2.718281828459045
  LOG2  = 0.6931471805599453
  LOG10 =  2.302585092994046

  def log(value, base)
    log(value) / log(base)
  end

  def fma(value1 : Float32, value2 : Float32, value3 : Float32) : Float32
    value1.__fma(value2, value3)
  end

  def fma(value1, value2, value3) : Float64
    value1.to_f64.__fma(value2.to_f64, value3.to_f64)
  end

  def ilogb(value) : Int32
    value.to_f64.__ilogb
  end

  def frexp(value)
    number = __float(value)
    return {number, 0} if number == 0 || !number.finite?
    exponent = number.__ilogb + 1
    {number.__ldexp(-exponent), exponent}
  end

  {% for name, operator in {max: ">=", min: "<="} %}
    def {{ name }}(value1, value2)
      value1 {{ operator.id }} value2 ? value1 : value2
    end

    # A NaN loses to any number.
    {% for type in %w(Float32 Float64) %}
      def {{ name }}(value1 : {{ type.id }}, value2 : {{ type.id }}) : {{ type.id }}
        value1 {{ operator.id }} value2 || value2 != value2 ? value1 : value2
      end
    {% end %}
  {% end %}

  def isqrt(value : Int::Primitive)
    value.__isqrt
  end

  def pw2ceil(v : Int)
    one = v - v + 1
    v <= 1 ? one : (one << ((v - 1).bit_length - 1)) * 2
  end

  private def __float(value : Float32) : Float32
    value
  end

  private def __float(value) : Float64
    value.to_f64
  end
end

struct Int
  @[Primitive("int.isqrt")]
  def __isqrt : self
  end
end
