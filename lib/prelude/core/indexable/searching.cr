module Indexable(T)
  def index(object, offset : Int = 0)
    index(offset) { |element| element == object }
  end

  def index(offset : Int = 0, & : T ->)
    position = __position(offset)
    return if position < 0
    while position < size
      return position if yield unsafe_fetch(position)
      position &+= 1
    end
  end

  def index!(obj, offset : Int = 0)
    index(obj, offset) || raise Enumerable::NotFoundError.new
  end

  def index!(offset : Int = 0, & : T ->)
    index(offset) { |element| yield element } || raise Enumerable::NotFoundError.new
  end

  def rindex(value, offset = size - 1)
    rindex(offset) { |element| element == value }
  end

  def rindex(offset = size - 1, & : T ->)
    position = __position(offset)
    while position >= 0
      return position if position < size && (yield unsafe_fetch(position))
      position &-= 1
    end
  end

  def rindex!(value, offset = size - 1)
    rindex(value, offset) || raise Enumerable::NotFoundError.new
  end

  def rindex!(offset = size - 1, & : T ->)
    rindex(offset) { |element| yield element } || raise Enumerable::NotFoundError.new
  end

  def find(if_none = nil, *, offset : Int, & : T ->)
    index(offset) { |element| return element if yield element }
    if_none
  end

  def find(if_none, _offset start : Int, & : T ->)
    find(if_none, offset: start) { |element| yield element }
  end

  def find!(offset : Int = 0, & : T ->)
    index(offset) { |element| return element if yield element }
    raise Enumerable::NotFoundError.new
  end

  def bsearch(& : T -> _)
    position = bsearch_index { |element, _| yield element }
    unsafe_fetch(position) if position
  end

  def bsearch_index(& : T, Int32 -> _)
    low = 0
    high = size.to_i
    while low < high
      middle = low + ((high - low) >> 1)
      if yield unsafe_fetch(middle), middle
        high = middle
      else
        low = middle + 1
      end
    end
    low if low < size
  end
end
