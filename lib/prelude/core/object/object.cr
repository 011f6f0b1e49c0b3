class Object
  def !=(other)
    !(self == other)
  end

  def !~(other)
    !(self =~ other)
  end

  def ===(other)
    self == other
  end

  def =~(other)
    nil
  end

  def to_s : String
    String.build { |io| to_s(io) }
  end

  def inspect : String
    String.build { |io| inspect(io) }
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def tap(&)
    yield self
    self
  end

  def try(&)
    yield self
  end

  def in?(collection : Object) : Bool
    collection.includes?(self)
  end

  def in?(*values : Object) : Bool
    values.includes?(self)
  end

  def not_nil!
    self
  end

  def not_nil!(message)
    self
  end

  def itself
    self
  end
end
