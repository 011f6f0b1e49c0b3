class String
  def split(limit : Int32? = nil) : Array(String)
    __split_words(__part_limit(limit))
  end

  def split(limit : Int32? = nil, &) : Nil
    split(limit).each { |word| yield word }
  end

  def split(separator : Char | String, limit = nil, *, remove_empty = false) : Array(String)
    __split(separator, __part_limit(limit), remove_empty)
  end

  def split(separator : Char | String, limit = nil, *, remove_empty = false, &) : Nil
    split(separator, limit, remove_empty: remove_empty).each { |part| yield part }
  end

  def lines(chomp : Bool = true) : Array(String)
    __lines(chomp)
  end

  def each_line(chomp : Bool = true, remove_empty : Bool = false, & : String ->) : Nil
    __lines(chomp).each { |line| yield line unless remove_empty && line.empty? }
  end

  def each_line(chomp = true, *, remove_empty : Bool = false)
    __lines(chomp).reject { |line| remove_empty && line.empty? }.each
  end

  # The primitives take 0 for no limit.
  private def __part_limit(limit) : Int32
    limit ? (limit < 1 ? 1 : limit.to_i) : 0
  end

  @[Primitive("string.split_words")]
  private def __split_words(limit : Int32) : Array(String); end

  @[Primitive("string.split")]
  private def __split(separator : Char | String, limit : Int32, remove_empty : Bool) : Array(String); end

  @[Primitive("string.lines")]
  private def __lines(chomp : Bool) : Array(String); end
end
