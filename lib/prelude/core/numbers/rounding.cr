struct Number
  enum RoundingMode
    TIES_EVEN
    TIES_AWAY
    TO_ZERO
    TO_POSITIVE
    TO_NEGATIVE
  end

  def round : self
    round_even
  end

  def round(mode : RoundingMode) : self
    case mode
    in .ties_even?   then round_even
    in .ties_away?   then round_away
    in .to_zero?     then trunc
    in .to_positive? then ceil
    in .to_negative? then floor
    end
  end

  def round(digits : Number, base = 10, *, mode : RoundingMode = :ties_even)
    return self if is_a?(Int) && digits >= 0
    self.class.new(to_f64.__round_at(digits.to_f64, base.to_f64, mode.value))
  end

  def significant(digits, base = 10)
    raise ArgumentError.new("digits should be non-negative") if digits < 0
    self.class.new(to_f64.__significant(digits.to_f64, base.to_f64))
  end
end

struct Int
  {% for method in %w(ceil floor trunc round_even round_away) %}
    def {{ method.id }} : self
      self
    end
  {% end %}
end

struct Float
  {% for method in %w(ceil floor trunc round_even round_away) %}
    @[Primitive({{ "float." + method }})]
    def {{ method.id }} : self
    end
  {% end %}
end

struct Float64
  @[Primitive("float.round_at")]
  def __round_at(digits : Float64, base : Float64, mode : Int32) : Float64
  end

  @[Primitive("float.significant")]
  def __significant(digits : Float64, base : Float64) : Float64
  end
end
