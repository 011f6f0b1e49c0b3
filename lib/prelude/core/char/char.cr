require "../numbers/steppable"
require "../object/comparable"

struct Char
  include Comparable(Char)
  include Steppable

  ZERO          = '\0'
  MAX           = '\u{10ffff}'
  MAX_CODEPOINT = 0x10ffff
  REPLACEMENT   = '\ufffd'

  def <=>(other : Char) : Int32
    self - other
  end

  def ===(byte : Int) : Bool
    ord == byte
  end

  def -(other : Char) : Int32
    ord &- other.ord
  end

  @[Primitive("char.shift")]
  def +(other : Int) : Char; end

  def -(other : Int) : Char
    self + (0 - other)
  end

  def +(str : String) : String
    to_s + str
  end

  # Skips the surrogates, as `pred` does.
  def succ : Char
    raise OverflowError.new("Out of Char range") if ord == 0x10ffff
    (ord == 0xd7ff ? 0xe000 : ord &+ 1).unsafe_chr
  end

  def pred : Char
    raise OverflowError.new("Out of Char range") if ord == 0
    (ord == 0xe000 ? 0xd7ff : ord &- 1).unsafe_chr
  end

  def step(*, to limit = nil, exclusive : Bool = false, &)
    step(to: limit, by: limit && limit < self ? -1 : 1, exclusive: exclusive) { |char| yield char }
  end

  def step(*, to limit = nil, exclusive : Bool = false)
    step(to: limit, by: limit && limit < self ? -1 : 1, exclusive: exclusive)
  end

  def clone : Char
    self
  end

  @[Primitive("char.bytesize")]
  def bytesize : Int32; end

  @[Primitive("char.bytes")]
  def bytes : Array(UInt8); end

  def each_byte(&) : Nil
    bytes.each { |byte| yield byte }
  end

  @[Primitive("char.to_s")]
  def to_s : String; end

  def to_s(io : IO) : Nil
    io.__write(to_s)
  end

  {% for method in %w(inspect dump unicode_escape) %}
    @[Primitive({{"char." + method}})]
    def {{method.id}} : String; end

    def {{method.id}}(io : IO) : Nil
      io.__write({{method.id}})
    end
  {% end %}
end
