# Taking from a string's ends, and adding to them.
class String
  @[Primitive("string.strip")]
  def strip : String; end

  @[Primitive("string.lstrip")]
  def lstrip : String; end

  @[Primitive("string.rstrip")]
  def rstrip : String; end

  {% for method in %w(strip lstrip rstrip) %}
    def {{method.id}}(char : Char) : String
      {{method.id}} { |other| other == char }
    end

    def {{method.id}}(chars : String) : String
      {{method.id}} { |char| chars.includes?(char) }
    end
  {% end %}

  def strip(& : Char -> _) : String
    lstrip { |char| yield char }.rstrip { |char| yield char }
  end

  def lstrip(& : Char -> _) : String
    unit = 0
    while unit < __unit_count && (yield __char_at_unit(unit))
      unit += __unit_width(unit)
    end
    __unit_slice(unit, __unit_count)
  end

  def rstrip(& : Char -> _) : String
    unit = __unit_count
    while unit > 0 && (yield __char_at_unit(unit - __unit_width_before(unit)))
      unit -= __unit_width_before(unit)
    end
    __unit_slice(0, unit)
  end

  @[Primitive("string.chomp")]
  def chomp : String; end

  def chomp(suffix : Char | String) : String
    suffix.to_s == "\n" && ends_with?("\r\n") ? rchop("\r\n") : rchop(suffix)
  end

  @[Primitive("string.without_prefix")]
  def lchop?(prefix : Char | String) : String?; end

  @[Primitive("string.without_suffix")]
  def rchop?(suffix : Char | String) : String?; end

  def lchop? : String?
    empty? ? nil : __unit_slice(__unit_width(0), __unit_count)
  end

  def rchop? : String?
    empty? ? nil : __unit_slice(0, __unit_count - __unit_width_before(__unit_count))
  end

  def lchop : String
    lchop? || self
  end

  def rchop : String
    rchop? || self
  end

  def lchop(prefix : Char | String) : String
    lchop?(prefix) || self
  end

  def rchop(suffix : Char | String) : String
    rchop?(suffix) || self
  end

  def ensure_prefix(prefix : String | Char) : self
    starts_with?(prefix) ? self : prefix.to_s + self
  end

  def ensure_suffix(suffix : String | Char) : self
    ends_with?(suffix) ? self : self + suffix
  end

  def ljust(len : Int, char : Char = ' ') : String
    self + char.to_s * __shortfall(len)
  end

  def rjust(len : Int, char : Char = ' ') : String
    char.to_s * __shortfall(len) + self
  end

  def center(len : Int, char : Char = ' ') : String
    (char.to_s * (__shortfall(len) >> 1) + self).ljust(len, char)
  end

  {% for method in %w(ljust rjust center) %}
    def {{method.id}}(io : IO, len : Int, char : Char = ' ') : Nil
      io << {{method.id}}(len, char)
    end
  {% end %}

  private def __shortfall(len : Int) : Int32
    missing = len.to_i - size
    missing < 0 ? 0 : missing
  end
end
