class StringScanner
  getter string : String
  # In UTF-16 units, so that moving on costs the same in any text.
  @unit = 0
  @last : Regex::MatchData | String | Nil

  def initialize(@string : String)
  end

  def offset : Int32
    @string.__index_of_unit(@unit)
  end

  def offset=(position : Int)
    raise IndexError.new if position < 0
    unit = @string.__unit_of_offset(position)
    @unit = unit < 0 ? @string.__unit_count : unit
    position
  end

  def byte_offset : Int32
    consumed.bytesize
  end

  def rewind(len : Int) : Nil
    raise ArgumentError.new("Negative lookbehind count: #{len}") if len < 0
    passed = peek_behind(len)
    raise IndexError.new if passed.size < len
    @unit -= passed.__unit_count
  end

  def reset
    @last = nil
    @unit = 0
  end

  def terminate
    @last = nil
    @unit = @string.__unit_count
  end

  def check(pattern : Regex, *, options : Regex::MatchOptions = :none) : String?
    found = @last = pattern.__match(@string, @unit, options.value | 1)
    found ? found[0] : nil
  end

  def check(pattern : String | Char) : String?
    @last = rest.starts_with?(pattern) ? pattern.to_s : nil
  end

  def check(len : Int) : String?
    ahead = peek(len)
    @last = ahead.size == len ? ahead : nil
  end

  def check_until(pattern : Regex, *, options : Regex::MatchOptions = :none) : String?
    found = @last = pattern.__match(@string, @unit, options.value)
    found ? @string.__unit_slice(@unit, found.__finish) : nil
  end

  def check_until(pattern : String | Char) : String?
    index = rest.index(pattern)
    @last = index ? pattern.to_s : nil
    index ? peek(index) + pattern : nil
  end

  {% for suffix in ["", "_until"] %}
    def scan{{suffix.id}}(pattern : Regex, *, options : Regex::MatchOptions = :none) : String?
      advance check{{suffix.id}}(pattern, options: options)
    end

    def scan{{suffix.id}}(pattern : String | Char | Int) : String?
      advance check{{suffix.id}}(pattern)
    end

    def skip{{suffix.id}}(pattern, **options) : Int32?
      scan{{suffix.id}}(pattern, **options).try(&.size)
    end
  {% end %}

  def [](n) : String
    last = @last.not_nil!
    return last[n] unless last.is_a?(String)
    raise KeyError.new("Capture group '#{n}' does not exist") if n.is_a?(String)
    self[n]? || raise IndexError.new("Invalid capture group index: #{n}")
  end

  def []?(n) : String?
    last = @last
    last.is_a?(String) ? (n == 0 || n == -1 ? last : nil) : last.try(&.[n]?)
  end

  def matched? : Bool
    !@last.nil?
  end

  def eos? : Bool
    @unit >= @string.__unit_count
  end

  def beginning_of_line? : Bool
    !eos? && (@unit == 0 || previous_char == '\n')
  end

  def rest : String
    @string.__unit_slice(@unit, @string.__unit_count)
  end

  def peek(len) : String
    raise ArgumentError.new("Negative lookahead count: #{len}") if len < 0
    finish = @unit
    len.times do
      break if finish >= @string.__unit_count
      finish += @string.__unit_width(finish)
    end
    @string.__unit_slice(@unit, finish)
  end

  def peek_behind(len) : String
    raise ArgumentError.new("Negative lookbehind count: #{len}") if len < 0
    start = @unit
    len.times do
      break if start == 0
      start -= @string.__unit_width_before(start)
    end
    @string.__unit_slice(start, @unit)
  end

  def current_char? : Char?
    eos? ? nil : @string.__char_at_unit(@unit)
  end

  def previous_char? : Char?
    peek_behind(1)[0]?
  end

  def current_byte? : UInt8?
    peek(1).byte_at?(0)
  end

  def previous_byte? : UInt8?
    peek_behind(1).byte_at?(-1)
  end

  {% for name in %w(current_char previous_char current_byte previous_byte) %}
    def {{name.id}}
      {{name.id}}? || raise IndexError.new
    end
  {% end %}

  def inspect(io : IO) : Nil
    start = (offset - 2).clamp(0, Math.max(0, @string.size - 5))
    io << "#<StringScanner " << offset << '/' << @string.size << " \"" << @string[start, 5] << "\" >"
  end

  private def consumed : String
    @string.__unit_slice(0, @unit)
  end

  private def advance(text : String?) : String?
    @unit += text.__unit_count if text
    text
  end
end
