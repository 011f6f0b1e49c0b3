class Class
  @[Primitive("class.within")]
  def <=(other : Class) : Bool
  end

  def <(other : Class) : Bool
    self <= other && self != other
  end

  def >=(other : Class) : Bool
    other <= self
  end

  def >(other : Class) : Bool
    other < self
  end

  def |(other : U.class) forall U
    Union(self, U)
  end

  def cast(other) : self
    other.as(self)
  end

  def nilable? : Bool
    Nil <= self
  end

  def to_s(io : IO) : Nil
    io << name
  end

  def clone
    self
  end
end
