# Reading and editing by character index.
class String
  @[Primitive("string.char_at")]
  def [](index : Int) : Char; end

  @[Primitive("string.substring")]
  def [](start : Int, count : Int) : String; end

  @[Primitive("string.find_substring")]
  def []?(start : Int, count : Int) : String?; end

  def []?(index : Int) : Char?
    point = __find_char(index)
    point < 0 ? nil : point.unsafe_chr
  end

  def [](range : Range) : String
    start, count = __span(range, size)
    self[start, count]
  end

  def []?(range : Range) : String?
    span = Indexable.range_to_index_and_count(range, size)
    span ? self[span[0], span[1]]? : nil
  end

  def []?(str : String | Char)
    includes?(str) ? str : nil
  end

  def [](str : String | Char)
    self[str]?.not_nil!
  end

  def char_at(index : Int) : Char
    self[index]
  end

  def char_at(index : Int, &)
    self[index]? || yield
  end

  def codepoint_at(index) : Int32
    self[index].ord
  end

  def delete_at(index : Int) : String
    sub(index, "")
  end

  def delete_at(range : Range) : String
    start, count = __span(range, size)
    delete_at(start, count)
  end

  def delete_at(start : Int, count : Int) : String
    __splice(start < 0 ? size + start : start.to_i, self[start, count].size, "")
  end

  def delete_at(*, index start : Int, count : Int) : String
    delete_at(start, count)
  end

  # A negative index inserts after that character, so -1 appends.
  def insert(index : Int, other : String | Char) : String
    position = index < 0 ? size + index + 1 : index.to_i
    raise IndexError.new unless 0 <= position <= size
    __splice(position, 0, other)
  end

  def sub(index : Int, replacement : String | Char) : String
    raise IndexError.new unless self[index]?
    __splice(index < 0 ? size + index : index.to_i, 1, replacement)
  end

  def sub(range : Range, replacement : String | Char) : String
    start, count = __span(range, size)
    raise IndexError.new if start > size
    __splice(start, count, replacement)
  end

  private def __span(range : Range, length : Int32)
    Indexable.range_to_index_and_count(range, length) || raise IndexError.new
  end

  # Gives -1 when the index is out of bounds.
  @[Primitive("string.find_char")]
  private def __find_char(index : Int) : Int32; end

  @[Primitive("string.splice")]
  private def __splice(start : Int32, count : Int32, replacement : String | Char) : String; end
end
