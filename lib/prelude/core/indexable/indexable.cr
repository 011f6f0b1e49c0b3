require "../enumerable/enumerable"
require "../iterator/iterable"

# A sequence with random access, built on `size` and `unsafe_fetch`.
module Indexable(T)
  include Iterable(T)
  include Enumerable(T)

  abstract def size
  abstract def unsafe_fetch(index : Int)

  def fetch(index : Int, &)
    position = __position(index)
    position >= 0 ? unsafe_fetch(position) : yield index
  end

  def fetch(index, default)
    fetch(index) { default }
  end

  def [](index : Int)
    unsafe_fetch(__position!(index))
  end

  def []?(index : Int)
    position = __position(index)
    unsafe_fetch(position) if position >= 0
  end

  def values_at(*indexes : Int)
    indexes.map { |index| self[index] }
  end

  def dig(index : Int)
    self[index]
  end

  def dig(index : Int, *subindexes)
    inner = self[index]
    return inner.dig(*subindexes) if inner.responds_to?(:dig)
    raise IndexError.new("Indexable value not diggable for index: #{index.inspect}")
  end

  def dig?(index : Int)
    self[index]?
  end

  def dig?(index : Int, *subindexes)
    inner = self[index]?
    inner.dig?(*subindexes) if inner.responds_to?(:dig?)
  end

  def empty? : Bool
    size == 0
  end

  def first(&)
    size == 0 ? yield : unsafe_fetch(0)
  end

  def last : T
    self[-1]
  end

  def last(&)
    size == 0 ? yield : unsafe_fetch(size - 1)
  end

  def last? : T?
    self[-1]?
  end

  def sample(random : Random? = nil)
    raise IndexError.new("Can't sample empty collection") if size == 0
    unsafe_fetch(Loupe.draw(random, size))
  end

  def sample(n : Int, random : Random? = nil) : Array(T)
    n == 1 && size > 0 ? Array(T).new << sample(random) : super
  end

  def equals?(other, &) : Bool
    return false unless size == other.size
    each_index { |index| return false unless yield unsafe_fetch(index), other[index] }
    true
  end

  def hash(hasher)
    hasher = size.hash(hasher)
    each { |element| hasher = element.hash(hasher) }
    hasher
  end

  # The place that an index names, counting from the end if it is negative; -1 if there is none.
  private def __position(index : Int) : Int32
    if index >= 0
      index < size ? index.to_i! : -1
    else
      index >= -size.to_i! ? index.to_i! + size : -1
    end
  end

  private def __position!(index : Int) : Int32
    position = __position(index)
    position >= 0 ? position : raise(IndexError.new)
  end

  private def __same_elements?(other) : Bool
    return false unless size == other.size
    each_index { |index| return false unless unsafe_fetch(index) == other.unsafe_fetch(index) }
    true
  end

  private def __compare_elements(other)
    index = 0
    while index < size && index < other.size
      order = unsafe_fetch(index) <=> other.unsafe_fetch(index)
      return order unless order == 0
      index += 1
    end
    size <=> other.size
  end
end
