class Array(T)
  def push(value : T) : self
    self << value
  end

  def push(*values : T) : self
    values.each { |value| self << value }
    self
  end

  def unshift(object : T) : self
    __insert(0, object)
    self
  end

  def unshift(*values : T) : self
    values.reverse_each { |value| __insert(0, value) }
    self
  end

  def insert(index : Int, object : T) : self
    __insert(__gap(index), object)
    self
  end

  def insert_all(index : Int, other : Indexable) : self
    __splice(__gap(index), 0, Array(T).new.concat(other))
    self
  end

  def concat(other : Array(T)) : self
    __append(other)
    self
  end

  def concat(other : Enumerable) : self
    other.each { |element| self << element }
    self
  end

  def replace(other : Array) : self
    __splice(0, size, Array(T).new.concat(other))
    self
  end

  def []=(start : Int, count : Int, value : T) : T
    self[start, count] = Array(T).new << value
    value
  end

  def []=(start : Int, count : Int, values : Array(T))
    from, length = __span(start, count)
    __splice(from, length, Array(T).new.concat(values))
    values
  end

  def []=(range : Range, value : T)
    start, count = __span(range)
    self[start, count] = value
  end

  def []=(range : Range, values : Array(T))
    start, count = __span(range)
    self[start, count] = values
  end

  def fill(value : T, start : Int) : self
    fill(value, start, size)
  end

  def fill(start : Int, & : Int32 -> T) : self
    fill(__position!(start), size) { |index| yield index }
  end

  def fill(value : T, *, from start : Int) : self
    fill(value, start)
  end

  def fill(value : T, *, from start : Int, count : Int) : self
    fill(value, start, count)
  end

  def fill(*, from start : Int, & : Int32 -> T) : self
    fill(start) { |index| yield index }
  end

  def fill(*, from start : Int, count : Int, & : Int32 -> T) : self
    fill(start, count) { |index| yield index }
  end

  def reverse! : self
    __reverse
    self
  end

  # The place before which an insertion at `index` goes: -1 is after the last element.
  private def __gap(index : Int) : Int32
    raise IndexError.new if index > size || index < -size - 1
    index < 0 ? index.to_i + size + 1 : index.to_i
  end
end
