# Walking, counting and filtering a string's characters.
class String
  @[Primitive("string.chars")]
  def chars : Array(Char); end

  def each_char(&) : Nil
    unit = 0
    count = __unit_count
    while unit < count
      char = __char_at_unit(unit)
      unit &+= char.ord > 0xffff ? 2 : 1
      yield char
    end
  end

  def each_char
    chars.each
  end

  def each_char_with_index(offset = 0, &) : Nil
    each_char do |char|
      yield char, offset
      offset += 1
    end
  end

  def codepoints : Array(Int32)
    chars.map(&.ord)
  end

  def each_codepoint(&) : Nil
    each_char { |char| yield char.ord }
  end

  def each_codepoint
    codepoints.each
  end

  def count(&) : Int32
    total = 0
    each_char { |char| total &+= 1 if yield char }
    total
  end

  def count(other : Char) : Int32
    count { |char| char == other }
  end

  def count(*sets) : Int32
    count(&.in_set?(*sets))
  end

  def delete(&) : String
    kept = ""
    each_char { |char| kept += char unless yield char }
    kept
  end

  def delete(char : Char) : String
    gsub(char, "")
  end

  def delete(*sets) : String
    delete(&.in_set?(*sets))
  end

  def squeeze(&) : String
    previous = -1
    delete do |char|
      repeated = (yield char) && char.ord == previous
      previous = char.ord
      repeated
    end
  end

  def squeeze(char : Char) : String
    squeeze { |other| other == char }
  end

  def squeeze(*sets : String) : String
    squeeze(&.in_set?(*sets))
  end

  def squeeze : String
    squeeze { true }
  end

  @[Primitive("string.tr")]
  def tr(from : String, to : String) : String; end
end
