struct Proc
  def self.new(&block : self)
    block
  end

  @[Primitive("core.proc_call")]
  def call(*args : *T) : R
  end

  @[Primitive("core.proc_call")]
  def [](*args : *T) : R
  end

  @[Primitive("core.proc_arity")]
  def arity : Int32
  end

  @[Primitive("core.proc_is_closure")]
  def closure? : Bool
  end

  @[Primitive("core.proc_equals")]
  def ==(other : self) : Bool
  end

  @[Primitive("core.proc_address")]
  def __address : UInt64
  end

  def ===(other : self)
    self == other
  end

  def ===(other)
    call(other)
  end

  def partial(*given : *U) forall U
    {% begin %}
      {% remaining = (U.size...T.size).to_a %}
      ->({% for index in remaining %}arg{{ index }} : {{ T[index] }}, {% end %}) {
        call(*given{% for index in remaining %}, arg{{ index }}{% end %})
      }
    {% end %}
  end

  def hash(hasher)
    __address.hash(hasher)
  end

  def clone
    self
  end

  def to_s(io : IO) : Nil
    io << "#<" << self.class.name << ":0x" << __address.to_s(16)
    io << ":closure" if closure?
    io << ">"
  end
end
