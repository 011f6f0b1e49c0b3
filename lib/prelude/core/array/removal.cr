require "../indexable/sifting"

class Array(T)
  def clear : self
    __remove(0, size)
    self
  end

  {% for name in %w[pop shift] %}
    def {{name.id}} : T
      size > 0 ? __{{name.id}} : raise(IndexError.new)
    end

    def {{name.id}}(&)
      size > 0 ? __{{name.id}} : yield
    end

    def {{name.id}}? : T?
      __{{name.id}} if size > 0
    end
  {% end %}

  def pop(n : Int) : Array(T)
    raise ArgumentError.new("Can't pop negative count") if n < 0
    removed = last(n)
    __remove(size - removed.size, removed.size)
    removed
  end

  def shift(n : Int) : Array(T)
    raise ArgumentError.new("Can't shift negative count") if n < 0
    removed = first(n)
    __remove(0, removed.size)
    removed
  end

  def delete(obj) : T?
    removed = nil
    reject! do |element|
      matches = element == obj
      removed = element if matches
      matches
    end
    removed
  end

  def delete_at(index : Int) : T
    position = __position!(index)
    removed = unsafe_fetch(position)
    __remove(position, 1)
    removed
  end

  def delete_at(range : Range) : self
    start, count = __span(range)
    delete_at(start, count)
  end

  def delete_at(start : Int, count : Int) : self
    from, length = __span(start, count)
    removed = __copy(from, length)
    __remove(from, length)
    removed
  end

  def delete_at(*, index start : Int, count : Int) : self
    delete_at(start, count)
  end

  def truncate(start : Int, count : Int) : self
    from, length = __span(start, count)
    __remove(from + length, size - from - length)
    __remove(0, from)
    self
  end

  def truncate(range : Range) : self
    start, count = __span(range)
    truncate(start, count)
  end

  Loupe.define_sifting

  def compact! : self
    reject! { |element| element.nil? }
  end

  def uniq! : self
    uniq! { |element| element }
  end

  def uniq!(& : T -> U) : self forall U
    seen = Set(U).new
    reject! { |element| !seen.add?(yield element) }
  end
end
