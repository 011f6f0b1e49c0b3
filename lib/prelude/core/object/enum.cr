require "./comparable"

struct Enum
  include Comparable(self)

  def self.new(value : self)
    value
  end

  {% for operator in %w(== != < <= > >= <=>) %}
    def {{ operator.id }}(other : self)
      value {{ operator.id }} other.value
    end
  {% end %}

  {% for operator in %w(| & ^) %}
    def {{ operator.id }}(other : self) : self
      self.class.new(value {{ operator.id }} other.value)
    end
  {% end %}

  {% for suffix in %w(i i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64) %}
    def to_{{ suffix.id }}
      value.to_{{ suffix.id }}
    end

    def to_{{ suffix.id }}!
      value.to_{{ suffix.id }}!
    end
  {% end %}

  def +(other : Int) : self
    self.class.new(value + other)
  end

  def -(other : Int) : self
    self.class.new(value - other)
  end

  def ~ : self
    self.class.new(~value)
  end

  def includes?(other : self) : Bool
    value & other.value == other.value
  end

  def each(&)
    {% raise "Can't iterate #{@type}: only Flags Enum can be iterated" unless @type.annotation(Flags) %}
    self.class.each do |member, bits|
      yield member, bits if bits != 0 && includes?(member)
    end
  end

  # Users override one form and expect the other to follow: a plain enum's `to_s`, a flags enum's `to_s(io)`.
  def to_s : String
    self.class.__flags? ? String.build { |io| to_s(io) } : __name || value.to_s
  end

  def to_s(io : IO) : Nil
    io << (self.class.__flags? ? __name || __spell_flags(" | ") : to_s)
  end

  def inspect(io : IO) : Nil
    io << self.class.name
    if name = __name
      io << "::" << name
    else
      io << "[" << (self.class.__flags? ? __spell_flags(", ") : value.to_s) << "]"
    end
  end

  def clone
    self
  end

  private def __name : String?
    {% for name in @type.constants %}
      return {{ name.stringify }} if value == {{ @type.constant(name) }}
    {% end %}
    nil
  end

  # The names of the flags that are set, then any bits that have no name.
  private def __spell_flags(separator : String) : String
    text = ""
    unnamed = value
    self.class.__each_listed do |name, member|
      next if member.value == 0 || unnamed & member.value != member.value
      unnamed &= ~member.value
      text = text == "" ? name : text + separator + name
    end
    return unnamed.to_s if text == ""
    unnamed == 0 ? text : text + separator + unnamed.to_s
  end
end
