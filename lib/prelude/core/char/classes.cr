# What kind of character this is.
struct Char
  def ascii? : Bool
    ord < 128
  end

  def ascii_lowercase? : Bool
    self >= 'a' && self <= 'z'
  end

  def ascii_uppercase? : Bool
    self >= 'A' && self <= 'Z'
  end

  def ascii_letter? : Bool
    ascii_lowercase? || ascii_uppercase?
  end

  def ascii_number?(base : Int = 10) : Bool
    __digit(base) >= 0
  end

  def ascii_alphanumeric? : Bool
    ascii_letter? || ascii_number?
  end

  def ascii_whitespace? : Bool
    ascii? && whitespace?
  end

  def ascii_control? : Bool
    ascii? && control?
  end

  def hex? : Bool
    ascii_number?(16)
  end

  def alphanumeric? : Bool
    letter? || number?
  end

  {% for name in %w(letter number lowercase uppercase titlecase mark control whitespace printable) %}
    @[Primitive({{"char." + name}})]
    def {{name.id}}? : Bool; end
  {% end %}

  def in_set?(*sets : String) : Bool
    sets.each { |set| return false unless __in_set?(set) }
    true
  end

  @[Primitive("char.in_set")]
  private def __in_set?(set : String) : Bool; end
end
