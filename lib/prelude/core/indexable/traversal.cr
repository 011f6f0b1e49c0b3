require "../iterator/iterator"

# The size is read anew at each step, because the block may change it.
module Indexable(T)
  def each(& : T ->)
    index = 0
    while index < size
      yield unsafe_fetch(index)
      index &+= 1
    end
  end

  def each
    Loupe::ItemIterator(typeof(self), T).new(self, 0, 1)
  end

  def each(*, start : Int, count : Int, & : T ->)
    each_index(start: start, count: count) { |index| yield unsafe_fetch(index) }
  end

  def each(*, within range : Range, & : T ->)
    start, count = Indexable.range_to_index_and_count(range, size) || raise IndexError.new
    each(start: start, count: count) { |element| yield element }
  end

  def each_index(& : Int32 ->) : Nil
    index = 0
    while index < size
      yield index
      index &+= 1
    end
  end

  def each_index
    Loupe::IndexIterator(typeof(self)).new(self)
  end

  def each_index(*, start : Int, count : Int, &)
    from = __span(start, count)[0]
    index = from
    while index < size && index - from < count
      yield index
      index &+= 1
    end
    self
  end

  def reverse_each(& : T ->) : Nil
    index = size.to_i - 1
    while index >= 0
      yield unsafe_fetch(index) if index < size
      index &-= 1
    end
  end

  def reverse_each
    Loupe::ItemIterator(typeof(self), T).new(self, size.to_i - 1, -1)
  end
end

module Loupe
  class ItemIterator(A, T)
    include Iterator(T)

    def initialize(@items : A, @index : Int32, @stride : Int32)
    end

    def next
      index = @index
      return stop unless index >= 0 && index < @items.size
      @index = index + @stride
      @items.unsafe_fetch(index)
    end
  end

  class IndexIterator(A)
    include Iterator(Int32)

    def initialize(@items : A)
      @index = -1
    end

    def next
      @index + 1 < @items.size ? (@index += 1) : stop
    end
  end
end
