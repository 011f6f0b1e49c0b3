# Finding and replacing literal text. The overloads for a Regex are in regex/string.cr.
class String
  @[Primitive("string.includes")]
  def includes?(search : Char | String) : Bool; end

  @[Primitive("string.starts_with")]
  def starts_with?(str : String) : Bool; end

  @[Primitive("string.starts_with")]
  def starts_with?(char : Char) : Bool; end

  @[Primitive("string.ends_with")]
  def ends_with?(str : String) : Bool; end

  @[Primitive("string.ends_with")]
  def ends_with?(char : Char) : Bool; end

  def index(search : Char | String, offset = 0) : Int32?
    __index(search, offset)
  end

  def index!(search : Char | String, offset = 0) : Int32
    index(search, offset) || raise Enumerable::NotFoundError.new
  end

  def rindex(search : Char | String, offset = size) : Int32?
    __rindex(search, offset)
  end

  def rindex!(search : Char | String, offset = size) : Int32
    rindex(search, offset) || raise Enumerable::NotFoundError.new
  end

  def partition(search : Char | String) : Tuple(String, String, String)
    found = index(search)
    found ? __around(found, search.to_s) : {self, "", ""}
  end

  def rpartition(search : Char | String) : Tuple(String, String, String)
    found = rindex(search)
    found ? __around(found, search.to_s) : {"", "", self}
  end

  def has_back_references? : Bool
    includes?('\\')
  end

  def scan(pattern : String, &) : self
    scan(pattern).each { |found| yield found }
    self
  end

  def scan(pattern : String) : Array(String)
    Array.new(pattern.empty? ? 0 : split(pattern).size - 1, pattern)
  end

  def sub(& : Char -> _) : String
    empty? ? self : "#{yield self[0]}#{lchop}"
  end

  def sub(char : Char, replacement) : String
    __replace_first(char, replacement.to_s)
  end

  def sub(string : String, replacement) : String
    __replace_first(string, replacement.to_s)
  end

  def sub(string : String, &) : String
    includes?(string) ? sub(string, yield string) : self
  end

  def sub(hash : Hash(Char, _)) : String
    each_char { |char| return sub(char, hash[char]) if hash.has_key?(char) }
    self
  end

  def gsub(& : Char -> _) : String
    result = ""
    each_char { |char| result += __interpolate(yield char) }
    result
  end

  def gsub(char : Char, replacement) : String
    __replace_all(char, replacement.to_s)
  end

  def gsub(string : String, replacement) : String
    __replace_all(string, replacement.to_s)
  end

  def gsub(string : String, &) : String
    parts = string.empty? ? [""] + split("", remove_empty: true) + [""] : split(string)
    result = parts.shift
    parts.each { |part| result += "#{yield string}#{part}" }
    result
  end

  def gsub(hash : Hash(Char, _)) : String
    gsub { |char| hash[char]? || char }
  end

  def gsub(tuple : NamedTuple) : String
    gsub { |char| tuple[char.to_s]? || char }
  end

  private def __around(start : Int32, middle : String) : Tuple(String, String, String)
    {self[0, start], middle, self[start + middle.size, size]}
  end

  @[Primitive("string.index")]
  private def __index(search : Char | String, offset : Int) : Int32?; end

  @[Primitive("string.rindex")]
  private def __rindex(search : Char | String, offset : Int) : Int32?; end

  @[Primitive("string.replace_first")]
  private def __replace_first(search : Char | String, replacement : String) : String; end

  @[Primitive("string.replace_all")]
  private def __replace_all(search : Char | String, replacement : String) : String; end
end
