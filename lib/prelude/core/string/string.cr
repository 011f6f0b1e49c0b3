require "../object/comparable"

# A JavaScript string. Methods named `__unit…` count UTF-16 units, which make a walk over it linear.
class String
  include Comparable(self)

  def self.additive_identity : String
    ""
  end

  @[Primitive("string.size")]
  def size : Int32; end

  @[Primitive("string.empty")]
  def empty? : Bool; end

  @[Primitive("core.same")]
  def ==(other : self) : Bool; end

  def !=(other : self) : Bool
    !(self == other)
  end

  @[Primitive("string.compare")]
  def <=>(other : self) : Int32; end

  def compare(other : String, case_insensitive = false, options : Unicode::CaseOptions = :none) : Int32
    case_insensitive ? downcase(options) <=> other.downcase(options) : self <=> other
  end

  @[Primitive("string.concat")]
  def +(other : self) : String; end

  @[Primitive("string.concat_char")]
  def +(char : Char) : String; end

  @[Primitive("string.repeat")]
  def *(times : Int) : String; end

  @[Primitive("string.reverse")]
  def reverse : String; end

  @[Primitive("string.succ")]
  def succ : String; end

  def blank? : Bool
    lstrip.empty?
  end

  def present? : Bool
    !blank?
  end

  def presence : self?
    blank? ? nil : self
  end

  def check_no_null_byte(name = nil) : self
    return self unless includes?('\0')
    raise ArgumentError.new(name ? "String `#{name}` contains null byte" : "String contains null byte")
  end

  def clone : String
    self
  end

  def dup : String
    self
  end

  def to_s : String
    self
  end

  def to_s(io : IO) : Nil
    io.__write(self)
  end

  @[Primitive("string.inspect")]
  def inspect : String; end

  def inspect(io : IO) : Nil
    io.__write(inspect)
  end

  def inspect_unquoted : String
    __escape(false)
  end

  def inspect_unquoted(io : IO) : Nil
    io << inspect_unquoted
  end

  def dump : String
    "\"#{dump_unquoted}\""
  end

  def dump(io : IO) : Nil
    io << dump
  end

  def dump_unquoted : String
    __escape(true)
  end

  def dump_unquoted(io : IO) : Nil
    io << dump_unquoted
  end

  # Too long for its line, a string breaks after each newline.
  def pretty_print(pp : PrettyPrint) : Nil
    parts = lines(chomp: false)
    return pp.text(inspect) if parts.size <= 1
    pp.group do
      parts.each_with_index do |part, index|
        if index > 0
          pp.text " +"
          pp.breakable
        end
        pp.text part.inspect
      end
    end
  end

  @[Primitive("string.escape")]
  private def __escape(ascii_only : Bool) : String; end

  @[Primitive("string.unit_count")]
  def __unit_count : Int32; end

  @[Primitive("string.unit_at")]
  def __unit_at(unit : Int32) : Int32; end

  @[Primitive("string.unit_width")]
  def __unit_width(unit : Int32) : Int32; end

  @[Primitive("string.unit_width_before")]
  def __unit_width_before(unit : Int32) : Int32; end

  @[Primitive("string.unit_slice")]
  def __unit_slice(from : Int32, to : Int32) : String; end

  @[Primitive("string.char_at_unit")]
  def __char_at_unit(unit : Int32) : Char; end
end
