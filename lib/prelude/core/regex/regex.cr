class Regex
  class Error < Exception
  end

  @[Flags]
  enum Options : UInt64
    IGNORE_CASE       =           1
    MULTILINE         =           6
    DOTALL            =           2
    MULTILINE_ONLY    =           4
    EXTENDED          =           8
    ANCHORED          =        0x10
    DOLLAR_ENDONLY    =        0x20
    FIRSTLINE         =     0x40000
    UTF_8             =       0x800
    NO_UTF8_CHECK     =      0x2000
    DUPNAMES          =     0x80000
    UCP               =  0x20000000
    ENDANCHORED       =  0x80000000
    NO_UTF_CHECK      =      0x2000
    MATCH_INVALID_UTF = 0x100000000
  end

  alias CompileOptions = Options

  @[Flags]
  enum MatchOptions
    ANCHORED
    ENDANCHORED
    NO_JIT
    NO_UTF_CHECK
  end

  SPECIAL_CHARACTERS = {' ', '.', '\\', '+', '*', '?', '[', '^', ']', '$',
                        '(', ')', '{', '}', '=', '!', '<', '>', '|', ':', '-'}

  getter source : String
  getter options : Options
  getter __pattern : LoupeNative

  def initialize(@source : String, @options : Options = Options::None)
    raise ArgumentError.new("Loupe does not support the regex option FIRSTLINE") if options.value & 0x40000 != 0
    @__pattern = Loupe::Pattern.compile(source, options.value)
  end

  def self.__literal(source : String, options : Int32) : Regex
    new(source, Options.new(options.to_u64))
  end

  def self.literal(pattern : String, *, i : Bool = false, m : Bool = false, x : Bool = false) : self
    __literal(pattern, (i ? 1 : 0) | (m ? 6 : 0) | (x ? 8 : 0))
  end

  def self.supports_compile_options?(options : CompileOptions) : Bool
    !options.firstline?
  end

  def self.supports_match_options?(options : MatchOptions) : Bool
    true
  end

  def self.error?(source : String) : String?
    Loupe::Pattern.error?(source)
  end

  def self.escape(str : String | Char) : String
    Loupe::Pattern.escape(str.to_s)
  end

  def self.needs_escape?(str : String | Char) : Bool
    escape(str.to_s) != str.to_s
  end

  def self.union(patterns : Enumerable(Regex | String)) : Regex
    new(patterns.join('|') { |pattern| pattern.is_a?(String) ? escape(pattern) : pattern.to_s })
  end

  def self.union(*patterns : Regex | String) : Regex
    union(patterns)
  end

  def +(other) : Regex
    Regex.union(self, other)
  end

  def ==(other : Regex) : Bool
    source == other.source && options == other.options
  end

  def hash(hasher)
    options.hash(source.hash(hasher))
  end

  def ===(other : String) : Bool
    found = __match(other, 0, 0)
    $~ = found
    !found.nil?
  end

  def =~(other : String) : Int32?
    found = __match(other, 0, 0)
    $~ = found
    found ? found.begin : nil
  end

  def =~(other) : Nil
    nil
  end

  def match(str : String, pos : Int = 0, options : MatchOptions = :none) : MatchData?
    $~ = __match(str, __start(str, pos), options.value)
  end

  def match!(str : String, pos : Int = 0, *, options : MatchOptions = :none) : MatchData
    found = match(str, pos, options) || raise Error.new("Match not found")
    $~ = found
    found
  end

  def match_at_byte_index(str : String, byte_index : Int = 0, options : MatchOptions = :none) : MatchData?
    $~ = __match(str, str.__unit_of_byte(byte_index), options.value)
  end

  def matches?(str : String, pos : Int = 0, options : MatchOptions = :none) : Bool
    Loupe::Pattern.matches?(@__pattern, str, __start(str, pos), options.value)
  end

  def matches_at_byte_index?(str : String, byte_index : Int = 0, options : MatchOptions = :none) : Bool
    Loupe::Pattern.matches?(@__pattern, str, str.__unit_of_byte(byte_index), options.value)
  end

  def capture_count : Int32
    Loupe::Pattern.group_count(@__pattern)
  end

  # Ordered by name, as PCRE keeps it.
  def name_table : Hash(Int32, String)
    entries = [] of {String, Int32}
    Loupe::Pattern.group_names(@__pattern).each_with_index { |name, number| entries << {name, number} if name }
    entries.sort.to_h { |name, number| {number, name} }
  end

  def inspect(io : IO) : Nil
    unless options.value & ~9_u64 == 0 || options.value & ~9_u64 == 6
      return io.print("Regex.new(#{source.inspect}, #{options.inspect})")
    end
    io << '/' << escaped_source << '/'
    io << 'i' if options.ignore_case?
    io << 'm' if options.multiline?
    io << 'x' if options.extended?
  end

  # A group that sets every option, so that it means the same inside another pattern.
  def to_s(io : IO) : Nil
    on = ""
    off = ""
    { {'i', 1}, {'m', 4}, {'s', 2}, {'x', 8} }.each do |letter, bit|
      options.value & bit != 0 ? (on += letter) : (off += letter)
    end
    io << "(?" << on << '-' << off << ':' << escaped_source << ')'
  end

  def dup : Regex
    self
  end

  def clone : Regex
    self
  end

  def __match(subject : String, unit : Int32, options : Int32) : MatchData?
    found = Loupe::Pattern.match(@__pattern, subject, unit, options)
    found ? MatchData.new(self, subject, found) : nil
  end

  private def __start(subject : String, pos : Int) : Int32
    pos < 0 ? -1 : subject.__unit_of_offset(pos)
  end

  private def escaped_source : String
    source.gsub(/\\.|\//m) { |found| found == "/" ? "\\/" : found }
  end
end
