class Array(T)
  def initialize
  end

  @[Primitive("core.array_size")]
  def size : Int32
  end

  @[Primitive("core.array_fetch")]
  def unsafe_fetch(index : Int32) : T
  end

  @[Primitive("core.array_put")]
  def unsafe_put(index : Int32, value : T) : T
  end

  @[Primitive("core.array_fetch")]
  def [](index : Int32) : T
  end

  @[Primitive("core.array_put")]
  def []=(index : Int32, value : T) : T
  end

  @[Primitive("core.array_push")]
  def <<(value : T) : self
  end
end
