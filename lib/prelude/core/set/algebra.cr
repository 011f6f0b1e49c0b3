struct Set(T)
  # The smaller set is the one that is walked, so it also gives the order.
  def &(other : Set) : Set(T)
    common = __blank(T)
    if other.size < size
      other.each { |element| common << element if element.is_a?(T) && includes?(element) }
    else
      each { |element| common << element if other.includes?(element) }
    end
    common
  end

  def |(other : Set(U)) : Set(T | U) forall U
    __blank(Union(T, U)).concat(self).concat(other)
  end

  def +(other : Set(U)) : Set(T | U) forall U
    self | other
  end

  def -(other : Set) : Set(T)
    rest = __blank(T)
    each { |element| rest << element unless other.includes?(element) }
    rest
  end

  def -(other : Enumerable) : Set(T)
    dup.subtract(other)
  end

  def ^(other : Enumerable(U)) : Set(T | U) forall U
    either = __blank(Union(T, U)).concat(self)
    other.each { |element| includes?(element) ? either.delete(element) : either << element }
    either
  end

  def subtract(other : Enumerable) : self
    other.each { |element| delete(element) }
    self
  end

  def ==(other : Set) : Bool
    size == other.size && subset_of?(other)
  end

  def intersects?(other : Set) : Bool
    size < other.size ? any? { |element| other.includes?(element) } : other.any? { |element| includes?(element) }
  end

  def subset_of?(other : Set) : Bool
    size <= other.size && all? { |element| other.includes?(element) }
  end

  def proper_subset_of?(other : Set) : Bool
    size < other.size && subset_of?(other)
  end

  def superset_of?(other : Set) : Bool
    other.subset_of?(self)
  end

  def proper_superset_of?(other : Set) : Bool
    other.proper_subset_of?(self)
  end

  # An empty set that compares elements as this one does.
  private def __blank(type : U.class) forall U
    table = Loupe::Table(U, Nil).create
    table.use_identity if compare_by_identity?
    Set(U).new(table: table)
  end
end
