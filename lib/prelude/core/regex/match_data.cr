require "./regex"

struct Regex::MatchData
  getter regex : Regex
  getter string : String

  def initialize(@regex : Regex, @string : String, @match : LoupeNative)
  end

  def group_size : Int32
    @regex.capture_count
  end

  def size : Int32
    group_size + 1
  end

  def begin(n : Int32 = 0) : Int32
    @string.__index_of_unit(taking_part(n) { |number| Loupe::Pattern.start(@match, number) })
  end

  def end(n : Int32 = 0) : Int32
    @string.__index_of_unit(taking_part(n) { |number| Loupe::Pattern.finish(@match, number) })
  end

  def byte_begin(n : Int32 = 0) : Int32
    @string[0, self.begin(n)].bytesize
  end

  def byte_end(n : Int32 = 0) : Int32
    @string[0, self.end(n)].bytesize
  end

  def []?(n : Int) : String?
    Loupe::Pattern.group(@match, n.to_i)
  end

  def [](n : Int) : String
    self[n]? || refuse_group(n.to_i)
  end

  def []?(group_name : String) : String?
    Loupe::Pattern.named(@match, group_name)
  end

  def [](group_name : String) : String
    text = self[group_name]?
    return text if text
    problem = names.includes?(group_name) ? "was not matched" : "does not exist"
    raise KeyError.new("Capture group '#{group_name}' #{problem}")
  end

  def []?(range : Range) : Array(String)?
    numbers[range]?.try(&.map { |number| self[number] })
  end

  def [](range : Range) : Array(String)
    self[range]? || raise IndexError.new
  end

  def []?(start : Int, count : Int) : Array(String)?
    numbers[start, count]?.try(&.map { |number| self[number] })
  end

  def [](start : Int, count : Int) : Array(String)
    self[start, count]? || raise IndexError.new
  end

  def pre_match : String
    @string.__unit_slice(0, __start)
  end

  def post_match : String
    @string.__unit_slice(__finish, @string.__unit_count)
  end

  # The groups that have no name.
  def captures : Array(String?)
    unnamed = [] of String?
    names.each_with_index { |name, number| unnamed << self[number]? unless name || number == 0 }
    unnamed
  end

  def named_captures : Hash(String, String?)
    named = {} of String => String?
    names.each { |name| named[name] = self[name]? if name }
    named
  end

  def to_a : Array(String?)
    Array(String?).new(size) { |number| self[number]? }
  end

  def to_h : Hash(Int32 | String, String?)
    groups = {} of Int32 | String => String?
    names.each_with_index { |name, number| groups[name || number] = self[name || number]? }
    groups
  end

  def to_s : String
    self[0]
  end

  def to_s(io : IO) : Nil
    io << self[0]
  end

  def inspect(io : IO) : Nil
    io << "Regex::MatchData(" << labelled_groups.join(' ') << ')'
  end

  def pretty_print(pp) : Nil
    pp.surround("Regex::MatchData(", ")", left_break: nil, right_break: nil) do
      labelled_groups.each_with_index do |group, number|
        pp.breakable if number > 0
        pp.text group
      end
    end
  end

  def ==(other : Regex::MatchData) : Bool
    regex == other.regex && string == other.string && __start == other.__start && to_a == other.to_a
  end

  def hash(hasher)
    {regex, string, __start}.hash(hasher)
  end

  def dup
    self
  end

  def clone
    self
  end

  def __start : Int32
    Loupe::Pattern.start(@match, 0)
  end

  def __finish : Int32
    Loupe::Pattern.finish(@match, 0)
  end

  def __next : MatchData?
    found = Loupe::Pattern.following(@match)
    found ? MatchData.new(@regex, @string, found) : nil
  end

  private def names : Array(String?)
    Loupe::Pattern.group_names(@regex.__pattern)
  end

  private def numbers : Array(Int32)
    Array.new(size) { |number| number }
  end

  private def labelled_groups : Array(String)
    names.map_with_index { |name, number| "#{"#{name || number}:" if number > 0}#{self[number]?.inspect}" }
  end

  private def taking_part(n : Int32, &) : Int32
    unit = yield n < 0 ? n + size : n
    unit < 0 ? refuse_group(n) : unit
  end

  private def refuse_group(n : Int32) : NoReturn
    raise IndexError.new("Invalid capture group index: #{n}") if n >= size || n < -size
    raise IndexError.new("Capture group #{n < 0 ? n + size : n} was not matched")
  end
end
