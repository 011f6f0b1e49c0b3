require "../indexable/sifting"

class Deque(T)
  def concat(other : Enumerable) : self
    other.to_a.each { |element| push(element) }
    self
  end

  def insert(index : Int, value : T) : self
    raise IndexError.new if index > size || index < -size - 1
    position = index < 0 ? index.to_i + size + 1 : index.to_i
    if position < size // 2
      unshift(value)
      __carry(0, position)
    else
      push(value)
      __carry(size - 1, position)
    end
    self
  end

  def delete_at(index : Int) : T
    position = __position!(index)
    if position < size // 2
      __carry(position, 0)
      shift
    else
      __carry(position, size - 1)
      pop
    end
  end

  def delete(obj) : Bool
    before = size
    reject! { |element| element == obj }
    size < before
  end

  Loupe.define_sifting

  def rotate!(n : Int = 1) : Nil
    return if size == 0
    forward = (n.to_i64 % size).to_i
    if forward <= size // 2
      forward.times { push(shift) }
    else
      (size - forward).times { unshift(pop) }
    end
  end

  # Moves one element to another position; those between close up.
  private def __carry(from : Int32, to : Int32) : Nil
    carried = unsafe_fetch(from)
    stride = from < to ? 1 : -1
    until from == to
      unsafe_put(from, unsafe_fetch(from + stride))
      from += stride
    end
    unsafe_put(to, carried)
  end
end
