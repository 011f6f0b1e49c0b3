# String's overloads for a Regex.
class String
  def =~(regex : Regex, *, options : Regex::MatchOptions = :none) : Int32?
    found = regex.__match(self, 0, options.value)
    $~ = found
    found ? found.begin : nil
  end

  def =~(other, *, options : Regex::MatchOptions = :none) : Nil
    nil
  end

  def match(regex : Regex, pos = 0, *, options : Regex::MatchOptions = :none) : Regex::MatchData?
    $~ = regex.match(self, pos.to_i, options)
  end

  def match!(regex : Regex, pos = 0, *, options : Regex::MatchOptions = :none) : Regex::MatchData
    found = regex.match!(self, pos.to_i, options: options)
    $~ = found
    found
  end

  def matches?(regex : Regex, pos = 0, *, options : Regex::MatchOptions = :none) : Bool
    regex.matches?(self, pos.to_i, options)
  end

  def match_full(regex : Regex) : Regex::MatchData?
    $~ = regex.match(self, 0, Regex::MatchOptions::ANCHORED | Regex::MatchOptions::ENDANCHORED)
  end

  def match_full!(regex : Regex) : Regex::MatchData
    found = match_full(regex) || raise Regex::Error.new("Match not found")
    $~ = found
    found
  end

  def matches_full?(regex : Regex) : Bool
    !match_full(regex).nil?
  end

  def starts_with?(re : Regex, *, options : Regex::MatchOptions = :none) : Bool
    found = re.match(self, 0, options | Regex::MatchOptions::ANCHORED)
    $~ = found
    !found.nil?
  end

  def ends_with?(re : Regex, *, options : Regex::MatchOptions = :none) : Bool
    found = re.match(self, 0, options | Regex::MatchOptions::ENDANCHORED)
    $~ = found
    !found.nil?
  end

  def []?(regex : Regex, group = 0, *, options : Regex::MatchOptions = :none) : String?
    found = regex.__match(self, 0, options.value)
    $~ = found
    found ? found[group]? : nil
  end

  def [](regex : Regex, group = 0, *, options : Regex::MatchOptions = :none) : String
    found = regex.__match(self, 0, options.value)
    $~ = found
    (found ? found[group]? : nil).not_nil!
  end

  def index(search : Regex, offset = 0, *, options : Regex::MatchOptions = :none) : Int32?
    found = search.__match(self, __unit_of_offset(offset), options.value)
    $~ = found
    found ? found.begin : nil
  end

  def index!(search : Regex, offset = 0, *, options : Regex::MatchOptions = :none) : Int32
    index(search, offset, options: options) || raise Enumerable::NotFoundError.new
  end

  def rindex(search : Regex, offset = size, *, options : Regex::MatchOptions = :none) : Int32?
    limit = __unit_of_offset(offset)
    last = nil
    scan(search, options: options) { |found| last = found if found.__start <= limit }
    $~ = last
    last ? last.begin : nil
  end

  def rindex!(search : Regex, offset = size, *, options : Regex::MatchOptions = :none) : Int32
    rindex(search, offset, options: options) || raise Enumerable::NotFoundError.new
  end

  def byte_index(pattern : Regex, offset = 0, options : Regex::MatchOptions = :none) : Int32?
    found = pattern.match_at_byte_index(self, offset < 0 ? bytesize + offset : offset.to_i, options)
    $~ = found
    found ? found.byte_begin : nil
  end

  def partition(search : Regex, *, options : Regex::MatchOptions = :none) : Tuple(String, String, String)
    found = search.__match(self, 0, options.value)
    found ? {found.pre_match, found[0], found.post_match} : {self, "", ""}
  end

  def rpartition(search : Regex, *, options : Regex::MatchOptions = :none) : Tuple(String, String, String)
    (size - 1).downto(0) do |position|
      found = search.match(self, position, options | Regex::MatchOptions::ANCHORED)
      return {found.pre_match, found[0], found.post_match} if found
    end
    {"", "", self}
  end

  def split(separator : Regex, limit = nil, *, remove_empty = false,
            options : Regex::MatchOptions = :none) : Array(String)
    parts = Loupe::Pattern.split(separator.__pattern, self, options.value, __part_limit(limit))
    remove_empty ? parts.reject(&.empty?) : parts
  end

  def split(separator : Regex, limit = nil, *, remove_empty = false, options : Regex::MatchOptions = :none, &) : Nil
    split(separator, limit, remove_empty: remove_empty, options: options).each { |part| yield part }
  end

  def scan(pattern : Regex, *, options : Regex::MatchOptions = :none, &) : self
    found = pattern.__match(self, 0, options.value)
    while found
      $~ = found
      yield found
      found = found.__next
    end
    self
  end

  def scan(pattern : Regex, *, options : Regex::MatchOptions = :none) : Array(Regex::MatchData)
    matches = [] of Regex::MatchData
    scan(pattern, options: options) { |found| matches << found }
    matches
  end

  {% for method, global in {sub: false, gsub: true} %}
    def {{method}}(pattern : Regex, *, options : Regex::MatchOptions = :none, &) : String
      result = ""
      done = 0
      found = pattern.__match(self, 0, options.value)
      while found
        $~ = found
        result += __unit_slice(done, found.__start) + __interpolate(yield found[0], found)
        done = found.__finish
        found = {% if global %} found.__next {% else %} nil {% end %}
      end
      result + __unit_slice(done, __unit_count)
    end

    def {{method}}(pattern : Regex, replacement, backreferences = true, *,
                   options : Regex::MatchOptions = :none) : String
      expands = backreferences && replacement.is_a?(String)
      Loupe::Pattern.replace(pattern.__pattern, self, options.value, replacement.to_s, expands, {{global}})
    end
  {% end %}

  def sub(pattern : Regex, hash : Hash(String, _) | NamedTuple, options : Regex::MatchOptions = :none) : String
    sub(pattern, options: options) { |found| hash.fetch(found, found) }
  end

  def gsub(pattern : Regex, hash : Hash(String, _) | NamedTuple, options : Regex::MatchOptions = :none) : String
    gsub(pattern, options: options) { |found| hash[found]? }
  end
end
