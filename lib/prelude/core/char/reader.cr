require "../enumerable/enumerable"

# Walks a string's characters by byte position. Past the end it reads '\0'.
struct Char::Reader
  include Enumerable(Char)

  getter string : String
  getter pos : Int32

  def initialize(@string : String, pos = 0)
    @pos = pos.to_i
  end

  def initialize(*, at_end @string : String)
    @pos = string.empty? ? 0 : string.__previous_start(string.bytesize)
  end

  def current_char : Char
    point = @string.__point_at_byte(@pos)
    invalid?(point) ? '\ufffd' : point.unsafe_chr
  end

  def current_char? : Char?
    has_next? ? current_char : nil
  end

  def current_char_width : Int32
    @string.__point_at_byte(@pos).unsafe_chr.bytesize
  end

  # The invalid byte at this position, if there is one.
  def error : UInt8?
    point = @string.__point_at_byte(@pos)
    invalid?(point) ? point.to_u8! : nil
  end

  def pos=(pos)
    raise IndexError.new unless 0 <= pos <= @string.bytesize
    @pos = pos.to_i
  end

  def has_next? : Bool
    @pos < @string.bytesize
  end

  def next_char : Char
    self.pos += current_char_width
    current_char
  end

  def next_char? : Char?
    return nil unless has_next?
    next_char
    current_char?
  end

  def peek_next_char : Char
    Reader.new(@string, @pos).next_char
  end

  def has_previous? : Bool
    @pos > 0
  end

  def previous_char : Char
    previous_char? || raise IndexError.new
  end

  def previous_char? : Char?
    return nil unless has_previous?
    @pos = @string.__previous_start(@pos)
    current_char
  end

  def each(&) : Nil
    while has_next?
      yield current_char
      @pos += current_char_width
    end
  end

  private def invalid?(point : Int32) : Bool
    point >= 0xdc80 && point <= 0xdcff
  end
end
