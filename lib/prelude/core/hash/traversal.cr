require "../iterator/iterator"

class Hash(K, V)
  def each(& : {K, V} ->) : Nil
    @table.each_position { |position| yield({@table.key_at(position), @table.value_at(position)}) }
  end

  def each_key(& : K ->)
    @table.each_position { |position| yield @table.key_at(position) }
  end

  def each_value(& : V ->)
    @table.each_position { |position| yield @table.value_at(position) }
  end

  def each
    Loupe::EntryIterator(K, V).new(@table)
  end

  def each_key
    each.map { |entry| entry[0] }
  end

  def each_value
    each.map { |entry| entry[1] }
  end

  def keys : Array(K)
    keys = Array(K).new
    each_key { |key| keys << key }
    keys
  end

  def values : Array(V)
    values = Array(V).new
    each_value { |value| values << value }
    values
  end

  def ==(other : Hash) : Bool
    size == other.size && subset_of?(other)
  end

  def subset_of?(other : Hash) : Bool
    each { |key, value| return false unless value == other.fetch(key) { return false } }
    true
  end

  def proper_subset_of?(other : Hash) : Bool
    size < other.size && subset_of?(other)
  end

  def superset_of?(other : Hash) : Bool
    other.subset_of?(self)
  end

  def proper_superset_of?(other : Hash) : Bool
    other.proper_subset_of?(self)
  end

  def hash(hasher)
    each { |key, value| hasher = hasher.__unordered(value.hash(key.hash(Crystal::Hasher.new))) }
    hasher
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def to_s(io : IO) : Nil
    io << "{...}" unless exec_recursive(:inspect) { __inspect_entries(io) }
  end

  private def __inspect_entries(io : IO) : Nil
    padded = size > 0 && Loupe.braced?(@table.key_at(@table.seek(0)))
    io << (padded ? "{ " : "{")
    started = false
    @table.each_position do |position|
      io << ", " if started
      started = true
      @table.key_at(position).inspect(io)
      io << " => "
      @table.value_at(position).inspect(io)
    end
    io << (padded ? " }" : "}")
  end
end

module Loupe
  class EntryIterator(K, V)
    include Iterator({K, V})

    def initialize(@table : Table(K, V))
      @position = 0
    end

    def next
      position = @table.seek(@position)
      return stop if position < 0
      @position = position + 1
      {@table.key_at(position), @table.value_at(position)}
    end
  end
end
