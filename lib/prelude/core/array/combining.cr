class Array(T)
  def +(other : Array(U)) : Array(T | U) forall U
    result = Array(T | U).new
    result.__append(self)
    result.__append(other)
    result
  end

  def *(times : Int) : Array(T)
    result = Array(T).new(times.to_i64 * size)
    times.times { result.__append(self) } if size > 0
    result
  end

  def -(other : Array(U)) : Array(T) forall U
    return reject { |element| other.includes?(element) } if __few?(other)
    excluded = other.to_set
    reject { |element| excluded.includes?(element) }
  end

  def &(other : Array(U)) : Array(T) forall U
    return self.select { |element| other.includes?(element) }.uniq if __few?(other)
    wanted = other.to_set
    self.select { |element| wanted.delete(element) }
  end

  def |(other : Array(U)) : Array(T | U) forall U
    (self + other).uniq
  end

  def uniq : Array(T)
    return dup.uniq! unless __few?(self)
    distinct = Array(T).new
    each { |element| distinct << element unless distinct.includes?(element) }
    distinct
  end

  def uniq(& : T ->) : Array(T)
    dup.uniq! { |element| yield element }
  end

  def compact
    compact_map { |element| element }
  end

  def flatten
    leaves = Array(typeof(Loupe.leaf_of(self))).new
    Loupe.append_leaves(leaves, self)
    leaves
  end

  def transpose
    columns = Array(Array(typeof(Enumerable.element_type(Enumerable.element_type(self))))).new
    return columns if size == 0
    width = first.size
    raise IndexError.new unless all? { |row| row.size == width }
    width.times do |index|
      column = typeof(columns.first).new
      each { |row| column << row[index] }
      columns << column
    end
    columns
  end

  def product(ary : Array(U)) forall U
    cartesian_product(ary)
  end

  def product(enumerable : Enumerable, &)
    each { |left| enumerable.each { |right| yield left, right } }
  end

  def self.product(arrays : Array(Array))
    Indexable.cartesian_product(arrays)
  end

  def self.product(*arrays : Array)
    Indexable.cartesian_product(arrays)
  end

  def self.each_product(arrays : Array(Array), reuse = false, &)
    Indexable.each_cartesian(arrays, reuse) { |row| yield row }
  end

  def self.each_product(*arrays : Array, reuse = false, &)
    Indexable.each_cartesian(arrays, reuse) { |row| yield row }
  end

  def repeated_permutations(size : Int = self.size) : Array(Array(T))
    rows = Array(Array(T)).new
    each_repeated_permutation(size) { |row| rows << row }
    rows
  end

  def each_repeated_permutation(size : Int = self.size, reuse = false, &) : Nil
    odometer = Loupe::Odometer.new(Array(Int32).new(Loupe::Picker.checked_size(size.to_i), self.size))
    Loupe::SelectionIterator(T, Loupe::Odometer).new(dup, odometer, reuse).each { |row| yield row }
  end

  # Short arrays are compared by `==` alone, which also serves types that define no matching `hash`.
  private def __few?(other : Array) : Bool
    other.size <= 16
  end
end

module Loupe
  # Meant for `typeof`: what is left of a value when all nesting is taken off.
  def self.leaf_of(value)
    value.is_a?(Array) || value.is_a?(Iterator) ? Loupe.leaf_of(Enumerable.element_type(value)) : value
  end

  def self.append_leaves(leaves, value) : Nil
    if value.is_a?(Array) || value.is_a?(Iterator)
      value.each { |element| Loupe.append_leaves(leaves, element) }
    else
      leaves << value
    end
  end
end
