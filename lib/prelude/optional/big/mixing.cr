# Conversions to the big types, and operators with a big type on the right.
struct Number
  {% for suffix, type in {i: "BigInt", r: "BigRational", d: "BigDecimal", f: "BigFloat"} %}
    def to_big_{{ suffix }} : {{ type.id }}
      {{ type.id }}.new(self)
    end
  {% end %}

  {% for operator in %w(+ - * /) %}
    def {{ operator.id }}(other : BigFloat) : BigFloat
      to_big_f {{ operator.id }} other
    end
  {% end %}
end

class String
  def to_big_i(base : Int32 = 10) : BigInt
    BigInt.new(self, base)
  end

  def to_big_d : BigDecimal
    BigDecimal.new(self)
  end

  def to_big_f : BigFloat
    BigFloat.new(self)
  end
end

struct Int
  {% for operator in %w(+ &+ - &- * &* % gcd lcm) %}
    def {{ operator.id }}(other : BigInt) : BigInt
      to_big_i.{{ operator.id }}(other)
    end
  {% end %}

  def //(other : BigInt)
    self.class.new(to_big_i // other)
  end

  def /(other : BigInt) : BigFloat
    to_big_f / other
  end

  def **(exponent : BigInt) : self
    self ** exponent.to_i128
  end

  {% for operator in %w(+ - * /) %}
    def {{ operator.id }}(other : BigRational) : BigRational
      to_big_r {{ operator.id }} other
    end

    def {{ operator.id }}(other : BigDecimal) : BigDecimal
      to_big_d {{ operator.id }} other
    end
  {% end %}

  def <=>(other : BigInt) : Int32
    -(other <=> self)
  end

  def <=>(other : BigRational | BigDecimal | BigFloat) : Int32
    -(other <=> self)
  end
end

struct Float
  def /(other : BigInt) : BigFloat
    to_big_f / other
  end

  def /(other : BigRational) : BigRational
    to_big_r / other
  end

  def /(other : BigDecimal) : BigDecimal
    to_big_d / other
  end

  def <=>(other : BigInt | BigRational | BigDecimal | BigFloat) : Int32?
    (other <=> self).try { |order| -order }
  end
end
