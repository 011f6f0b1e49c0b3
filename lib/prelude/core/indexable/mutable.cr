require "./indexable"

# A sequence whose elements can be replaced, built on `unsafe_put`.
module Indexable::Mutable(T)
  include Indexable(T)

  abstract def unsafe_put(index : Int, value : T)

  def []=(index : Int, value : T) : T
    unsafe_put(__position!(index), value)
    value
  end

  def update(index : Int, & : T -> _) : T
    position = __position!(index)
    self[position] = yield unsafe_fetch(position)
  end

  def swap(index0 : Int, index1 : Int) : self
    __exchange(__position!(index0), __position!(index1))
    self
  end

  def reverse! : self
    __reverse_span(0, size.to_i)
    self
  end

  def rotate!(n : Int = 1) : self
    total = size.to_i
    return self if total == 0
    split = (n.to_i64 % total).to_i
    __reverse_span(0, split)
    __reverse_span(split, total)
    __reverse_span(0, total)
    self
  end

  def shuffle!(random : Random? = nil) : self
    index = size.to_i - 1
    while index > 0
      __exchange(index, Loupe.draw(random, index + 1))
      index -= 1
    end
    self
  end

  def fill(value : T) : self
    each_index { |index| unsafe_put(index, value) }
    self
  end

  def fill(value : T, start : Int, count : Int) : self
    from, length = __span(start, count)
    fill(from, length) { value }
  end

  def fill(value : T, range : Range) : self
    fill(range) { value }
  end

  def fill(*, offset : Int = 0, & : Int32 -> T) : self
    each_index { |index| self[index] = yield index + offset }
    self
  end

  def fill(start : Int, count : Int, & : Int32 -> T) : self
    return self if count <= 0
    each_index(start: start, count: count) { |index| self[index] = yield index }
    self
  end

  def fill(range : Range, & : Int32 -> T) : self
    start, count = __span(range)
    fill(start, count) { |index| yield index }
  end

  def map!(& : T -> _) : self
    each_index { |index| self[index] = yield unsafe_fetch(index) }
    self
  end

  def map_with_index!(offset = 0, & : T, Int32 -> _) : self
    each_index { |index| self[index] = yield unsafe_fetch(index), offset + index }
    self
  end

  {% for prefix in ["", "unstable_"] %}
    def {{prefix.id}}sort! : self
      __overwrite(to_a.sort!)
    end

    def {{prefix.id}}sort!(&block : T, T -> U) : self forall U
      __overwrite(to_a.sort!(&block))
    end

    def {{prefix.id}}sort_by!(& : T -> _) : self
      __overwrite(to_a.sort_by! { |element| yield element })
    end
  {% end %}

  private def __overwrite(elements : Array(T)) : self
    elements.each_index { |index| self[index] = elements[index] }
    self
  end

  private def __exchange(left : Int32, right : Int32) : Nil
    held = unsafe_fetch(left)
    unsafe_put(left, unsafe_fetch(right))
    unsafe_put(right, held)
  end

  private def __reverse_span(from : Int32, limit : Int32) : Nil
    while from < (limit -= 1)
      __exchange(from, limit)
      from += 1
    end
  end
end
