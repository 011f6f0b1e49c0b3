struct NamedTuple
  def each(&) : Nil
    names = __keys
    index = 0
    while index < size
      yield names.__at(index), __at(index)
      index &+= 1
    end
  end

  def each_key(&) : Nil
    __keys.each { |key| yield key }
  end

  def each_value(&) : Nil
    __values.each { |value| yield value }
  end

  def each_with_index(offset = 0, &)
    index = offset
    each do |key, value|
      yield key, value, index
      index += 1
    end
  end

  def map(&)
    results = Array(typeof(yield __keys.__at(0), __at(0))).new
    each { |key, value| results << yield key, value }
    results
  end

  def to_a
    map { |key, value| {key, value} }
  end

  def to_a(&)
    to_a.map { |pair| yield pair }
  end

  def to_h
    hash = Hash(Symbol, typeof(__at(0))).new
    each { |key, value| hash[key] = value }
    hash
  end

  def ==(other : NamedTuple)
    return false unless size == other.size
    each { |key, value| return false unless value == other.fetch(key) { return false } }
    true
  end

  def hash(hasher)
    each { |key, value| hasher = hasher.__unordered(value.hash(key.hash(Crystal::Hasher.new))) }
    hasher
  end

  def to_s(io : IO) : Nil
    io << "{"
    each_with_index do |key, value, index|
      io << ", " if index > 0
      io << Symbol.quote_for_named_argument(key.to_s) << ": "
      value.inspect(io)
    end
    io << "}"
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end
end
